/** What is known about each thing that other code must bring about, found by what the runtime says a wait is for. */
import type { LessonId } from './lessons';

export interface PromiseKind {
  /** For a box in a drawing. */
  readonly label: string;
  /** Completes "waiting for …", where the task itself would mean nothing to a learner. */
  readonly name?: string;
  /** Completes "Deadlock: the program waits for …". */
  readonly summary: string;
  readonly remedy?: string;
  readonly lesson: LessonId;
}

const kinds: readonly (readonly [RegExp, PromiseKind])[] = [
  [
    /TaskCompletionSource/,
    {
      label: 'TaskCompletionSource',
      summary: 'a task that nothing will ever complete',
      remedy:
        'Complete the source on every path: SetResult on success, SetException on failure, SetCanceled on cancellation.',
      lesson: 'bridging/task-completion-source',
    },
  ],
  [
    /Semaphore/,
    {
      label: 'semaphore',
      name: 'a semaphore',
      summary: 'a semaphore that nothing will ever release',
      remedy: 'Follow each wait with a try block that has the Release in its finally.',
      lesson: 'composing/locks-and-await',
    },
  ],
  [
    /^room in/,
    {
      label: 'full queue',
      name: 'room in the queue',
      summary: 'room in a full queue that nothing reads from',
      remedy: 'Start the consumer before waiting for the producer, and stop the producer if the consumer fails.',
      lesson: 'long-running/pipelines',
    },
  ],
  [
    /channel/,
    {
      label: 'channel',
      name: 'the channel',
      summary: 'a channel that nothing will write to or complete',
      remedy:
        'When the producer is done, call Writer.Complete(), in a finally block so that a failure ends the reader too.',
      lesson: 'long-running/pipelines',
    },
  ],
  [
    /BlockingCollection/,
    {
      label: 'BlockingCollection',
      summary: 'an item that nothing will ever add',
      remedy: 'When the producer is done, call CompleteAdding(), in a finally block.',
      lesson: 'long-running/pipelines',
    },
  ],
  [
    /token to be cancelled/,
    {
      label: 'endless delay',
      name: 'an endless delay',
      summary: 'a cancellation that nothing will ever ask for',
      remedy: 'Call Cancel on the source of that very token before you wait for the work to end.',
      lesson: 'failure/cancellation',
    },
  ],
  [
    /^ever$|has no end/,
    {
      label: 'endless delay',
      name: 'an endless delay',
      summary: 'a delay that has no end',
      remedy: 'Wait for the work itself, or give the delay a token that is cancelled when the work is done.',
      lesson: 'bridging/wait-handles-and-main',
    },
  ],
  [
    /message loop/,
    {
      label: 'message loop',
      summary: 'a message loop that nothing will ever end',
      remedy: 'Close the window, or end the frame, on every path, failures included.',
      lesson: 'bridging/nested-message-loops',
    },
  ],
  [
    /\block\b|Pulse/,
    {
      label: 'lock',
      summary: 'a lock or a pulse that will never come',
      remedy: 'Leave a lock on every path, and wait for a pulse in a loop that first tests the condition.',
      lesson: 'composing/locks-and-await',
    },
  ],
];

const other: PromiseKind = {
  label: 'a task',
  summary: 'a signal that nothing will ever give',
  remedy: 'Find the code that should give the signal, and make sure that it does on every path, failures included.',
  lesson: 'bridging/wait-handles-and-main',
};

export function promiseKind(waitsFor: string): PromiseKind {
  return kinds.find(([pattern]) => pattern.test(waitsFor))?.[1] ?? other;
}
