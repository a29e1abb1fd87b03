/** Exceptions that async code commonly causes, and whose own message does not say why. */
import type { ExceptionRecord } from '../runtime/trace';
import type { LessonId } from './lessons';

export interface Hint {
  readonly cause: string;
  readonly remedy: string;
  readonly lesson: LessonId;
}

/** Each pattern is tried on `Type: message`. */
const hints: readonly (readonly [RegExp, Hint])[] = [
  [
    /^System\.AggregateException/,
    {
      cause:
        'Wait, Result and Parallel wrap what was thrown in an AggregateException, so a catch for the inner type does not match.',
      remedy:
        'Await the task, which throws the exception itself, or catch AggregateException and look at its InnerExceptions.',
      lesson: 'failure/many-exceptions',
    },
  ],
  [
    /\.(Task|Operation)CanceledException: (?!The request was canceled)/,
    {
      cause: 'Cancelled work ends by throwing this, at the await of whoever waits for it.',
      remedy: 'Catch OperationCanceledException where the work is awaited.',
      lesson: 'failure/cancellation',
    },
  ],
  [
    /: An asynchronous module or handler completed/,
    {
      cause:
        'An async void call was still running when the handler ended. Classic ASP.NET counts those calls, and fails the request.',
      remedy: 'Make the method return Task, and await it before the handler ends.',
      lesson: 'failure/async-void',
    },
  ],
  [
    /: An asynchronous operation cannot be started/,
    {
      cause: 'An async void method was called from a synchronous handler, which classic ASP.NET does not allow.',
      remedy: 'Make both the method and the handler return Task, and await the call.',
      lesson: 'failure/async-void',
    },
  ],
  [
    /^UnityEngine\.MissingReferenceException/,
    {
      cause: 'The object had been destroyed. That stops its coroutines, but an async method goes on.',
      remedy: 'Pass destroyCancellationToken to what the method awaits.',
      lesson: 'contexts/game-loop',
    },
  ],
  [
    /^System\.ObjectDisposedException/,
    {
      cause:
        'The object had been disposed. That happens when a using ends before a task that needs its object has finished.',
      remedy: 'Await the task before the using ends.',
      lesson: 'api-design/eliding-async',
    },
  ],
  [
    /: Collection was modified/,
    {
      cause:
        'The collection changed during a foreach: in the loop itself, on another thread, or while the loop was paused at an await.',
      remedy:
        'Loop over a copy, such as ToList() gives, and take that copy under a lock if other threads change the collection.',
      lesson: 'composing/shared-state',
    },
  ],
  [
    /: A second operation was started on this context/,
    {
      cause: 'A DbContext does one thing at a time, and an earlier operation had not finished.',
      remedy: 'Await each operation before starting the next, or give each task a context of its own.',
      lesson: 'composing/shared-state',
    },
  ],
  [
    /: An attempt was made to transition a task to a final state/,
    {
      cause: 'A TaskCompletionSource can be completed only once, and this was the second time.',
      remedy: 'Where two things race to complete it, or an event can fire again, use TrySetResult and its kin.',
      lesson: 'bridging/task-completion-source',
    },
  ],
  [
    /: (The result of the operation was already consumed|The asynchronous operation has not completed)/,
    {
      cause: 'A ValueTask may be awaited once. It cannot be used again, or be blocked on as a Task can.',
      remedy: 'Await it once and keep the result, or call AsTask() once and use that task.',
      lesson: 'api-design/value-task',
    },
  ],
  [
    /: Start may not be called/,
    {
      cause: 'Only a task from new Task needs Start. One from an async method or Task.Run is already under way.',
      remedy: 'Leave out Start, and await the task.',
      lesson: 'tasks/hot-and-cold',
    },
  ],
  [
    /\.SynchronizationLockException|: Object synchronization method was called/,
    {
      cause: 'Only the thread that holds a lock may leave it, and the code after an await can be on another thread.',
      remedy: 'To guard code that awaits, use a SemaphoreSlim and its WaitAsync.',
      lesson: 'composing/locks-and-await',
    },
  ],
  [
    /\.SemaphoreFullException/,
    {
      cause: 'The semaphore was released more often than it was taken.',
      remedy:
        'Await WaitAsync just before the try, not inside it, so that the finally releases only a slot that was taken.',
      lesson: 'composing/throttling',
    },
  ],
];

export function hintFor({ type, message }: ExceptionRecord): Hint | undefined {
  return hints.find(([pattern]) => pattern.test(`${type}: ${message}`))?.[1];
}
