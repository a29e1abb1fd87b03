import type { MethodDefinition } from '../../compiler/symbols/definitions';
import { instantiate } from '../../compiler/symbols/types';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import type { Runtime } from '../runtime';
import { awaitedResult } from '../tasks/failures';
import { TaskObject } from '../tasks/task';
import { ValueTaskValue } from '../tasks/value-task';
import type { SimThread } from '../thread';

export function* callEntry({ vm }: Runtime, definition: MethodDefinition): Routine {
  const owner = instantiate(definition.owner);
  const args: Value[] = definition.isStatic ? [] : [yield* vm.construct(vm.findMethod(owner, '.ctor', 0))];
  if (definition.parameters.length > 0) args.push(vm.newArray(vm.core.of('string'), []));
  return yield* vm.call(owner.method(definition), ...args);
}

/** What a handler returned, as a task. */
export function taskOf({ tasks }: Runtime, result: Value): TaskObject {
  const task = result instanceof ValueTaskValue ? result.task : result;
  return task instanceof TaskObject ? task : tasks.fromResult(undefined, task);
}

/** The call of `Main` or of a check, and the `async void` calls that a host waits for along with it. */
export class Entry {
  /** The thread that is inside the call or is taking its result. */
  thread: SimThread | undefined;
  /** Absent until the call has returned. A synchronous method gets a finished task. */
  task: TaskObject | undefined;
  /** The `async void` calls that have not ended. */
  operations = 0;
  private hasEnded = false;

  constructor(private readonly runtime: Runtime) {}

  *call(definition: MethodDefinition): Routine<TaskObject> {
    this.thread = this.runtime.thread;
    const task = taskOf(this.runtime, yield* callEntry(this.runtime, definition));
    this.thread = undefined;
    return this.adopt(task);
  }

  /** Makes this the task that the host waits for. */
  adopt(task: TaskObject): TaskObject {
    this.task = task;
    this.changed();
    return task;
  }

  /** Once the task has finished: throws its exception, or makes its result the exit code. */
  takeResult(): void {
    const { runtime, task } = this;
    if (this.hasEnded || !task || !runtime.tasks.hasFinished(task)) return;
    this.hasEnded = true;
    this.thread = runtime.thread;
    const result = awaitedResult(runtime.vm, task);
    this.thread = undefined;
    if (typeof result === 'number') runtime.exitCode = result;
    runtime.record({ kind: 'entry-ended' });
  }

  /** Whether the task has finished and the host has not yet looked at it. */
  get hasResult(): boolean {
    return !this.hasEnded && this.task?.isCompleted === true;
  }

  get isOver(): boolean {
    return this.hasEnded && this.operations === 0;
  }

  /** What to wait on for `hasResult` or `isOver` to change. */
  get keys(): object[] {
    return this.task ? [this, this.task] : [this];
  }

  /** The tasks that keep the host running. */
  awaited(): TaskObject[] {
    const calls = [...this.runtime.tasks.pending].filter(({ origin }) => origin.kind === 'async' && origin.isVoid);
    return this.task ? [this.task, ...calls] : calls;
  }

  operationStarted(): void {
    this.operations++;
    this.changed();
  }

  operationCompleted(): void {
    this.operations--;
    this.changed();
  }

  private changed(): void {
    if (this.runtime.hostName === 'console') return;
    this.runtime.scheduler.touch(this, 'count');
    this.runtime.wake(this);
  }
}
