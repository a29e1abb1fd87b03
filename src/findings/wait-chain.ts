/** A deadlock as data that can be drawn. */
import type { BlockedThread, PendingTask, TraceEvent } from '../runtime/trace';
import { isThread, type Waiter } from '../runtime/wait-graph';
import type { Moment, WaitLink } from './finding';
import { promiseKind } from './promises';
import type { Wording } from './wording';

/** Gives the moment at which a waiter began its last wait. */
export function waitingSince(trace: readonly TraceEvent[]): (waiter: Waiter) => Moment {
  const threads = new Map<number, number>();
  const tasks = new Map<number, number>();
  for (const [position, event] of trace.entries()) {
    if (event.kind === 'blocked' || event.kind === 'loop-entered') threads.set(event.thread, position);
    else if (event.kind === 'task-created' || event.kind === 'suspended') tasks.set(event.task, position);
  }
  return (waiter) => {
    const position = (isThread(waiter) ? threads.get(waiter.thread) : tasks.get(waiter.task)) ?? trace.length - 1;
    return { ms: trace[position].ms, position };
  };
}

export function waitLinks(trace: readonly TraceEvent[], waiters: readonly Waiter[], words: Wording): WaitLink[] {
  const since = waitingSince(trace);
  return waiters.map((waiter) => ({
    ...(isThread(waiter) ? threadLink(waiter, words) : taskLink(waiter)),
    ...since(waiter),
  }));
}

type Link = Omit<WaitLink, keyof Moment>;

function threadLink({ thread, call, at }: BlockedThread, words: Wording): Link {
  return { kind: 'thread', id: thread, label: words.label(thread), relation: `blocked at ${call}`, at };
}

function taskLink(pending: PendingTask): Link {
  const { task, origin, awaitAt, createdAt } = pending;
  const label =
    origin.kind === 'async'
      ? origin.method
      : origin.kind === 'promise'
        ? promiseKind(origin.waitsFor).label
        : origin.call;
  return { kind: 'task', id: task, label, relation: relationOf(pending), at: awaitAt ?? createdAt };
}

function relationOf({ origin, queuedOn, runningOn, isStarted, slots }: PendingTask): string {
  if (queuedOn) return 'needs';
  if (runningOn !== undefined) return 'runs on';
  if (!isStarted) return 'was never started';
  if (slots?.length) return 'is held by';
  return origin.kind === 'async' ? 'awaits' : 'waits for';
}
