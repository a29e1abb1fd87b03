/** How a task's failure reaches the code that waits for it. */
import type { Machine } from '../../vm/machine';
import { Thrown } from '../../vm/routine';
import type { ExceptionValue, Value } from '../../vm/values';
import { noToken, tokenOf } from '../cancellation';
import type { Runtime } from '../runtime';
import type { TaskObject, TaskOutcome } from './task';

export const aggregateMessage = 'One or more errors occurred.';

export function newAggregate(vm: Machine, exceptions: readonly ExceptionValue[]): ExceptionValue {
  const aggregate = vm.newException('System.AggregateException', aggregateMessage, exceptions[0] ?? null);
  vm.setField(aggregate, 'items', vm.newArray(vm.core.named('System.Exception'), [...exceptions]));
  return aggregate;
}

export function newTaskCanceled(vm: Machine, task: TaskObject): ExceptionValue {
  const exception = vm.newException('System.Threading.Tasks.TaskCanceledException', 'A task was canceled.');
  vm.setField(exception, 'cancellationToken', task.outcome?.kind === 'canceled' ? task.outcome.token : noToken);
  vm.setField(exception, 'task', task);
  return exception;
}

/** How a finished task ended. Whoever asks takes over its exceptions. */
export function observe(task: TaskObject): TaskOutcome {
  if (!task.outcome) throw new Error('The task has not finished.');
  task.isObserved = true;
  return task.outcome;
}

/** What `await` gives for a finished task: its result, or its first exception unwrapped. */
export function awaitedResult(vm: Machine, task: TaskObject): Value {
  const outcome = observe(task);
  switch (outcome.kind) {
    case 'succeeded':
      return outcome.value;
    case 'faulted':
      throw new Thrown(outcome.exceptions[0]);
    case 'canceled':
      throw new Thrown(outcome.exception ?? newTaskCanceled(vm, task));
  }
}

/** Throws what `Wait` throws for finished tasks: all their exceptions in one `AggregateException`. */
export function throwIfAnyFailed({ vm, thread }: Runtime, tasks: readonly TaskObject[]): void {
  const exceptions = tasks.flatMap((task) => {
    if (task.work?.parent && task.work.parent === thread.task) task.isObservedByParent = true;
    return observe(task).kind === 'canceled' ? [newTaskCanceled(vm, task)] : task.exceptions;
  });
  if (exceptions.length > 0) throw new Thrown(newAggregate(vm, exceptions));
}

/** An async method counts every `OperationCanceledException` as cancellation, whatever its token. */
export function asyncFailure(runtime: Runtime, exception: ExceptionValue): TaskOutcome {
  const token = tokenOf(runtime, exception);
  return token ? { kind: 'canceled', token, exception } : { kind: 'faulted', exceptions: [exception] };
}
