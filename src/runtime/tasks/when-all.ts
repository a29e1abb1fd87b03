import { sizes } from '../../vm/limits';
import type { Routine } from '../../vm/routine';
import type { Runtime } from '../runtime';
import type { TaskObject, TaskOutcome } from './task';

/** Given the inputs that failed, in the order in which they did. */
type Combiner = (failed: readonly TaskObject[]) => TaskOutcome;

/** Completes `all` once every input has. */
export function whenAll(
  runtime: Runtime,
  all: TaskObject,
  inputs: readonly TaskObject[],
  outcomeOf: Combiner,
): Routine<TaskObject> {
  return new Countdown(runtime, all, outcomeOf).begin(inputs);
}

function hasFailed({ outcome }: TaskObject): boolean {
  return outcome?.kind !== 'succeeded';
}

/**
 * An input arrives quietly if it succeeds on a thread with nothing else to do. Among those it makes no difference which
 * is last, or which finished before the call, so they only read the countdown and the last follows them without a race.
 * That spares a search 2ⁿ runs for n inputs.
 */
class Countdown {
  private remaining = 0;
  private readonly failed: TaskObject[] = [];
  private readonly quietSteps: number[] = [];

  constructor(
    private readonly runtime: Runtime,
    private readonly all: TaskObject,
    private readonly outcomeOf: Combiner,
  ) {}

  *begin(inputs: readonly TaskObject[]): Routine<TaskObject> {
    const { runtime } = this;
    const { scheduler, tasks } = runtime;
    yield* scheduler.point();
    runtime.vm.spend(inputs.length * 2 * sizes.entry);
    const isOver = inputs.every((input) => input.isCompleted);
    for (const input of inputs) {
      const orderMatters = input.isCompleted && (isOver || hasFailed(input) || !input.hasEndedAtTail);
      scheduler.touch(input, orderMatters ? 'read' : 'peek');
      runtime.acquire(input);
      if (input.isCompleted) {
        this.quietSteps.push(input.completedIn);
        if (hasFailed(input)) this.failed.push(input);
      } else {
        this.remaining++;
        tasks.addAction(input, this.arrive.bind(this, input));
      }
    }
    this.quietSteps.push(scheduler.step);
    scheduler.touch(this, 'read');
    runtime.release(this);
    if (isOver) yield* tasks.complete(this.all, this.outcomeOf(this.failed));
    return this.all;
  }

  private *arrive(input: TaskObject): Routine<void> {
    const { runtime } = this;
    const { scheduler } = runtime;
    yield* scheduler.point();
    const isQuiet = !hasFailed(input) && scheduler.isAtTail;
    const isLast = --this.remaining === 0;
    if (hasFailed(input)) this.failed.push(input);
    if (isQuiet) this.quietSteps.push(scheduler.step);
    if (isQuiet && isLast) this.followQuietSteps();
    scheduler.touch(this, isLast || hasFailed(input) ? 'write' : isQuiet ? 'read' : 'count');
    runtime.release(this);
    if (!isLast) return;
    this.followQuietSteps();
    runtime.acquire(this);
    yield* runtime.tasks.complete(this.all, this.outcomeOf(this.failed));
  }

  private followQuietSteps(): void {
    for (const step of this.quietSteps) this.runtime.scheduler.follows(step);
  }
}
