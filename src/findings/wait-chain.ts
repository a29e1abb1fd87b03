/** A deadlock as data that can be drawn. */
import type { BlockedThread, PendingTask, TraceEvent } from '../runtime/trace';
import type { Moment, WaitChain, WaitLink } from './finding';
import { isThread, type Waiter } from './wait-graph';
import type { Wording } from './wording';

export function waitChain(
  trace: readonly TraceEvent[],
  waiters: readonly Waiter[],
  isCycle: boolean,
  words: Wording,
): WaitChain {
  const threads = new Map<number, number>();
  const tasks = new Map<number, number>();
  for (const [position, event] of trace.entries()) {
    if (event.kind === 'blocked') threads.set(event.thread, position);
    else if (event.kind === 'task-created' || event.kind === 'suspended') tasks.set(event.task, position);
  }
  const moment = (position = trace.length - 1): Moment => ({ ms: trace[position].ms, position });
  const links = waiters
    .filter((waiter) => !isThread(waiter) || !waiter.isHost)
    .map(
      (waiter): WaitLink =>
        isThread(waiter)
          ? { ...threadLink(waiter, words), ...moment(threads.get(waiter.thread)) }
          : { ...taskLink(waiter), ...moment(tasks.get(waiter.task)) },
    );
  return { links, isCycle };
}

type Link = Omit<WaitLink, keyof Moment>;

function threadLink({ thread, call, at }: BlockedThread, words: Wording): Link {
  return { kind: 'thread', id: thread, label: words.label(thread), relation: `blocked at ${call}`, at };
}

function taskLink(pending: PendingTask): Link {
  const { task, origin, awaitAt, createdAt } = pending;
  const label = origin.kind === 'async' ? origin.method : origin.kind === 'promise' ? 'a task' : origin.call;
  return { kind: 'task', id: task, label, relation: relationOf(pending), at: awaitAt ?? createdAt };
}

function relationOf({ origin, queuedOn, runningOn, isStarted }: PendingTask): string {
  if (queuedOn) return 'needs';
  if (runningOn !== undefined) return 'runs on';
  if (!isStarted) return 'was never started';
  return origin.kind === 'async' ? 'awaits' : 'waits for';
}
