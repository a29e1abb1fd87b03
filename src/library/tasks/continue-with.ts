import { allCreationOptions, assignWork, continueWith } from '../../runtime/tasks/delegate-task';
import { continuationOptions, type SchedulerObject, TaskObject } from '../../runtime/tasks/task';
import type { Machine } from '../../vm/machine';
import { type LibraryMember, member } from '../declare';
import { argumentOutOfRange } from '../errors';
import { instanceBody, tokenParameter } from './arguments';
import { returnedType } from './starting';

const { ExecuteSynchronously, LongRunning, LazyCancellation, OnlyOnCanceled, NotOnCanceled } = continuationOptions;

export const outcomeFilters = OnlyOnCanceled | NotOnCanceled;

export function checkedContinuationOptions(vm: Machine, options: number): number {
  const name = 'continuationOptions';
  if (options & ExecuteSynchronously && options & LongRunning) {
    throw argumentOutOfRange(
      vm,
      name,
      'The specified TaskContinuationOptions combined LongRunning and ExecuteSynchronously.  Synchronous continuations should not be long running.',
    );
  }
  if (options & ~(allCreationOptions | outcomeFilters | LazyCancellation | ExecuteSynchronously)) {
    throw argumentOutOfRange(vm, name);
  }
  if ((options & outcomeFilters) === outcomeFilters) {
    throw argumentOutOfRange(vm, name, 'The specified TaskContinuationOptions excluded all continuation kinds.');
  }
  return options;
}

const body = instanceBody(function* (call, self: TaskObject, args) {
  const { runtime, vm } = call;
  const body = args.callback(0, self);
  const scheduler = args.nonNull<SchedulerObject>('scheduler') ?? runtime.tasks.currentScheduler;
  const options = checkedContinuationOptions(vm, args.get<number>('continuationOptions') ?? 0);
  const task = new TaskObject(returnedType(call));
  task.state = args.get('state') ?? null;
  assignWork(runtime, task, { call: 'ContinueWith', body, token: args.token, options, isContinuation: true });
  yield* continueWith(runtime, self, task, options, scheduler);
  return task;
});

export function continueWithMembers(antecedent: string, result: string): LibraryMember[] {
  const [options, scheduler] = ['TaskContinuationOptions continuationOptions', 'TaskScheduler scheduler'];
  const tails = [[], [tokenParameter], [options], [scheduler], [tokenParameter, options, scheduler]];
  const returning = `Task<${result}> ContinueWith<${result}>`;
  const heads = [
    `Task ContinueWith(Action<${antecedent}> continuationAction`,
    `Task ContinueWith(Action<${antecedent}, object> continuationAction, object state`,
    `${returning}(Func<${antecedent}, ${result}> continuationFunction`,
    `${returning}(Func<${antecedent}, object, ${result}> continuationFunction, object state`,
  ];
  return heads.flatMap((head) =>
    tails.map((tail) =>
      member(`public ${[head, ...tail].join(', ')})`, 'Runs a delegate when this task ends, however it ends.', body),
    ),
  );
}
