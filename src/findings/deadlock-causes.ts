/** Sums up a chain of waits: what kind of deadlock it is, and the way out. */
import type { QueueRecord } from '../runtime/trace';
import { isThread, type Waiter } from '../runtime/wait-graph';
import type { LessonId } from './lessons';
import { promiseKind } from './promises';
import type { Wording } from './wording';

export interface Cause {
  /** Completes "Deadlock: …". */
  readonly summary: string;
  readonly remedy?: string;
  readonly lesson: LessonId;
}

const awaitInstead = {
  remedy: 'Await the task instead of blocking on it, and make each caller async in turn, up to the handler.',
  lesson: 'contexts/result-deadlock',
} as const;

const inOrder = {
  remedy: 'Take them in the same order everywhere, or guard both things with one.',
  lesson: 'composing/locks-and-await',
} as const;

const inlining: Cause = {
  summary:
    'completing a task ran its continuation on the spot, and that continuation blocks, so the code that completed the task cannot go on.',
  remedy: 'Await instead of blocking, or make the TaskCompletionSource with RunContinuationsAsynchronously.',
  lesson: 'servers/inlining',
};

function queueIn(waiters: readonly Waiter[]): QueueRecord | undefined {
  return waiters.flatMap((waiter) => (isThread(waiter) ? [] : (waiter.queuedOn ?? [])))[0];
}

export function cycleCause(members: readonly Waiter[], words: Wording): Cause {
  const threads = members.filter(isThread);
  const locks = threads.filter(({ heldSince, waitsFor }) => heldSince || /\block\b/.test(waitsFor));
  const semaphores = members.filter(({ slots }) => slots?.length);
  const queue = queueIn(members);
  if (queue?.kind === 'ui') {
    const ui = queue.holder === undefined ? 'the UI thread' : words.thread(queue.holder);
    const what = members.some((waiter) => isThread(waiter) && waiter.tasks.length > 0) ? 'a task' : 'work';
    return { summary: `${ui} is blocked waiting for ${what} that needs ${ui} in order to finish.`, ...awaitInstead };
  }
  if (queue?.kind === 'request') {
    const summary =
      "a thread holds the request's context while it waits for a task that needs that context in order to finish.";
    return { summary, ...awaitInstead };
  }
  if (threads.some(({ waitsFor }) => waitsFor.endsWith('to run the code it was sent'))) {
    return {
      summary:
        'a thread waits for another to run some code for it, while that other thread is blocked waiting for the first.',
      remedy:
        'Do not block the UI thread: await the work. Or send the code with BeginInvoke, which does not wait for it.',
      lesson: 'contexts/result-deadlock',
    };
  }
  if (threads.some(({ waitsFor }) => waitsFor.startsWith('the static constructor'))) {
    return {
      summary:
        'a static constructor waits for another thread, which cannot use the type until that constructor has finished.',
      remedy:
        'Never wait in a static constructor or field initializer. Keep the task in the field, and await it where it is used.',
      lesson: 'bridging/sync-over-async',
    };
  }
  if (threads.some(({ inlinedAt }) => inlinedAt) && locks.length === 0) return inlining;
  if (semaphores.length > 1)
    return { summary: 'each side holds a semaphore that the other is waiting for.', ...inOrder };
  if (semaphores.some(({ slots = [] }) => slots.length > 1)) {
    return {
      summary: 'every slot of a semaphore is taken, and the code that took them is waiting for one more.',
      remedy:
        'Release each slot when its work ends, in a finally block, and do not wait for a second slot while holding one.',
      lesson: 'composing/throttling',
    };
  }
  if (semaphores.length === 1 && locks.length === 0) {
    return {
      summary: 'code that holds a semaphore is waiting for that same semaphore.',
      remedy:
        'Unlike lock, a semaphore does not let its holder in again. Release it before the next wait, or move the shared work to a method that does not take it.',
      lesson: 'composing/locks-and-await',
    };
  }
  if (locks.length > 1) {
    const [count, other] = locks.length === 2 ? ['two', 'the other'] : [locks.length, 'another'];
    return { summary: `${count} threads each hold a lock that ${other} is waiting for.`, ...inOrder };
  }
  if (locks.length === 1) {
    return {
      summary: 'a thread holds a lock while it waits for work that needs the same lock.',
      remedy: 'Leave the lock before you wait.',
      lesson: 'composing/locks-and-await',
    };
  }
  const remedy = 'One of these waits has to go: nothing can wait for work that in turn waits for it.';
  const summary =
    threads.length > 1
      ? `${threads.length === 2 ? 'two' : threads.length} threads are blocked waiting for each other.`
      : threads.length === 1
        ? `${words.thread(threads[0].thread)} is blocked waiting for something that only it can do.`
        : members.length === 1
          ? 'a task waits for itself.'
          : 'tasks wait for each other in a circle.';
  return { summary, remedy, lesson: 'contexts/result-deadlock' };
}

export function deadEndCause(members: readonly Waiter[]): Cause {
  const last = members[members.length - 1];
  if (members.some((waiter) => isThread(waiter) && waiter.inlinedAt)) return inlining;
  const waitingFor = (waitsFor: string): Cause => {
    const { summary, remedy, lesson } = promiseKind(waitsFor);
    return { summary: `the program waits for ${summary}.`, remedy, lesson };
  };
  if (isThread(last)) return waitingFor(last.waitsFor);
  if (last.queuedOn?.kind === 'pool') {
    return {
      summary: 'every pool thread is blocked, waiting for work that needs a pool thread.',
      remedy: 'Await instead of blocking, so that each thread goes back to the pool while it waits.',
      lesson: 'servers/starvation',
    };
  }
  if (last.queuedOn) {
    return {
      summary: 'work was handed to a context or scheduler that never runs it.',
      remedy: 'Its thread must keep taking work from its queue, and must not block on that work.',
      lesson: 'contexts/synchronization-context',
    };
  }
  if (last.origin.kind === 'promise') return waitingFor(last.origin.waitsFor);
  if (last.origin.kind === 'async') {
    return {
      summary: 'the program waits for an awaiter that never calls back.',
      remedy: "The awaiter's OnCompleted must see to it that the continuation is called, once.",
      lesson: 'bridging/custom-awaiters',
    };
  }
  return {
    summary: 'the program waits for a task that was never started.',
    remedy: 'new Task only describes work. Use Task.Run, which starts it too.',
    lesson: 'tasks/hot-and-cold',
  };
}
