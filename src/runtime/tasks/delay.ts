import type { Routine } from '../../vm/routine';
import { isCanceled, type Registration, register, type TokenValue } from '../cancellation';
import type { Timer } from '../clock';
import type { Runtime } from '../runtime';
import { infinite } from '../waits';
import { creationOptions, onPool, type TaskObject, type TaskOutcome } from './task';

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
  const countdown = new Countdown(runtime, task, onEnd);
  if (ms !== infinite) {
    countdown.timer = runtime.startTimer(ms, label, countdown.succeed.bind(countdown));
    // If the program gets stuck with this task unfinished, its timer has fired and found no free worker.
    task.queuedOn = onPool;
  }
  if (token.source) countdown.registration = yield* register(runtime, token, countdown.cancel.bind(countdown, token));
}

const elapsed: TaskOutcome = { kind: 'succeeded', value: null };

/** A class and not closures, because a program may have a hundred thousand delays under way. */
class Countdown {
  timer: Timer | undefined = undefined;
  registration: Registration | undefined = undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly task: TaskObject,
    private readonly onEnd: (() => void) | undefined,
  ) {}

  succeed(): Routine<boolean> {
    return this.runtime.tasks.complete(this.task, elapsed, () => this.cleanUp());
  }

  cancel(token: TokenValue): Routine<boolean> {
    return this.runtime.tasks.complete(this.task, { kind: 'canceled', token }, () => {
      // The code after a cancelled delay never runs inside `Cancel` (async/cancel-delay-never-inlines).
      this.task.options |= creationOptions.RunContinuationsAsynchronously;
      return this.cleanUp();
    });
  }

  private cleanUp(): undefined {
    this.timer?.cancel();
    this.registration?.remove();
    this.onEnd?.();
  }
}
