import { observe } from '../../runtime/tasks/failures';
import { creationOptions, type TaskObject, type TaskOutcome } from '../../runtime/tasks/task';
import type { Routine } from '../../vm/routine';
import { type ExceptionValue, ObjectValue } from '../../vm/values';
import { type Call, defineType, type LibraryMember, member, type NativeType } from '../declare';
import { argumentError, argumentOutOfRange, invalidOperation, unsupported } from '../errors';
import { toItems } from '../protocols';
import { type Arguments, instanceBody } from './arguments';
import { tasksNamespace } from './enums';

export const awaitsCompletionSource = 'its TaskCompletionSource to be given a result';

class CompletionSource extends ObjectValue {
  declare task: TaskObject;
}

const construct = instanceBody(({ runtime, vm, typeArguments }, self: CompletionSource, args) => {
  const options = args.get<number>('creationOptions') ?? 0;
  const { AttachedToParent, RunContinuationsAsynchronously } = creationOptions;
  if (options & ~(AttachedToParent | RunContinuationsAsynchronously)) throw argumentOutOfRange(vm, 'creationOptions');
  if (options & AttachedToParent && runtime.thread.task)
    throw unsupported('a TaskCompletionSource attached to a parent task');
  self.task = runtime.tasks.promise(typeArguments[0], awaitsCompletionSource);
  self.task.options = options;
  self.task.state = args.get('state') ?? null;
});

/** The overloads are told apart by the name of their parameter. */
function* outcomeOf({ vm, runtime, method }: Call, args: Arguments): Routine<TaskOutcome> {
  if (method.definition.name.endsWith('Canceled')) return { kind: 'canceled', token: args.token };
  switch (method.definition.parameters[0]?.name) {
    case 'exception':
      return { kind: 'faulted', exceptions: [args.at(0)] };
    case 'exceptions': {
      const exceptions = yield* toItems(vm, args.at(0), vm.core.named('System.Exception'));
      if (exceptions.includes(null)) {
        throw argumentError(vm, 'The exceptions collection included at least one null element.', 'exceptions');
      }
      if (exceptions.length === 0) throw argumentError(vm, 'The exceptions collection was empty.', 'exceptions');
      return { kind: 'faulted', exceptions: exceptions as ExceptionValue[] };
    }
    case 'completedTask':
      if (yield* runtime.tasks.poll(args.at(0))) return observe(args.at(0));
      throw argumentError(vm, 'The provided task must have already completed.', 'completedTask');
    default:
      return { kind: 'succeeded', value: args.get('result') ?? null };
  }
}

const complete = instanceBody(function* (call, self: CompletionSource, args) {
  const isFirst = yield* call.runtime.tasks.complete(self.task, yield* outcomeOf(call, args));
  if (isFirst || call.method.definition.name.startsWith('Try')) return isFirst;
  throw invalidOperation(
    call.vm,
    'An attempt was made to transition a task to a final state when it had already completed.',
  );
});

function completionSource(generic: string): NativeType {
  const options = 'TaskCreationOptions creationOptions';
  const setters = [
    [`SetResult(${generic && 'TResult result'})`, 'Makes the task succeed'],
    ['SetException(Exception exception)', 'Makes the task fail'],
    ['SetException(IEnumerable<Exception> exceptions)', 'Makes the task fail'],
    ['SetCanceled()', 'Cancels the task'],
    ['SetCanceled(CancellationToken cancellationToken)', 'Cancels the task'],
    [`SetFromTask(Task${generic} completedTask)`, 'Ends the task as another has ended'],
  ].flatMap(([signature, does]): LibraryMember[] => [
    member(`public void ${signature}`, `${does}. Code that awaits it may run inside this call.`, complete),
    member(`public bool Try${signature}`, `${does}, unless it has ended already.`, complete),
  ]);
  return defineType(
    tasksNamespace,
    `public class TaskCompletionSource${generic}`,
    'A task that you complete yourself.',
    [
      ...['', options, 'object state', `object state, ${options}`].map((parameters) =>
        member(`public TaskCompletionSource(${parameters})`, 'Makes one with an unfinished task.', construct),
      ),
      member(
        `public Task${generic} Task { get; }`,
        'The task that it controls.',
        (_, self: CompletionSource) => self.task,
      ),
      ...setters,
    ],
    { allocate: (type) => new CompletionSource(type) },
  );
}

export const completionSourceTypes: readonly NativeType[] = [completionSource(''), completionSource('<TResult>')];
