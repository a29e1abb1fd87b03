import type { Routine } from '../../vm/routine';
import { isCanceled, type Registration, register, type TokenValue } from '../cancellation';
import type { Runtime } from '../runtime';
import { infinite } from '../waits';
import { creationOptions, onPool, type TaskObject } from './task';

/** `Task.Delay`. */
export function* delay(runtime: Runtime, ms: number, token: TokenValue): Routine<TaskObject> {
  const { tasks } = runtime;
  if (yield* isCanceled(runtime, token)) return tasks.fromCanceled(undefined, token);
  if (ms === 0) return tasks.completed;
  const endless = token.source ? 'its token to be cancelled' : 'a delay that has no end';
  const task = tasks.promise(undefined, ms === infinite ? endless : 'its timer');
  task.delayToken = token;
  yield* completeAfter(runtime, task, ms, 'Task.Delay', token);
  return task;
}

/** Has a pool thread complete the task after a time, unless the token cancels it first. */
export function* completeAfter(
  runtime: Runtime,
  task: TaskObject,
  ms: number,
  label: string,
  token: TokenValue,
  onEnd?: () => void,
): Routine<void> {
  const { tasks } = runtime;
  let registration: Registration | undefined;
  const cleanUp = (): undefined => {
    timer?.cancel();
    registration?.remove();
    onEnd?.();
  };
  const succeed = (): Routine<boolean> => tasks.complete(task, { kind: 'succeeded', value: null }, cleanUp);
  const timer = ms === infinite ? undefined : runtime.startTimer(ms, label, succeed);
  // If the program gets stuck with this task unfinished, its timer has fired and found no free worker.
  if (timer) task.queuedOn = onPool;
  registration = yield* register(runtime, token, () =>
    tasks.complete(task, { kind: 'canceled', token }, () => {
      // The code after a cancelled delay never runs inside `Cancel` (async/cancel-delay-never-inlines).
      task.options |= creationOptions.RunContinuationsAsynchronously;
      return cleanUp();
    }),
  );
}
