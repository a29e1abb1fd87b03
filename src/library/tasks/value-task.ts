import { awaitOptions } from '../../runtime/tasks/awaiting';
import { combinator } from '../../runtime/tasks/combinators';
import { observe } from '../../runtime/tasks/failures';
import { type TaskObject, taskStatus } from '../../runtime/tasks/task';
import { ValueTaskValue } from '../../runtime/tasks/value-task';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { type Body, type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { required } from '../errors';
import { getResult } from './awaiters';
import { tasksNamespace } from './enums';
import { returnedType } from './starting';
import { checkNotAwaited, consume, ValueTaskAwaiterValue } from './value-task-use';

function awaiterOf(value: ValueTaskValue, returnsToContext = true): ValueTaskAwaiterValue {
  return new ValueTaskAwaiterValue(
    value,
    returnsToContext ? awaitOptions.ContinueOnCapturedContext : awaitOptions.None,
  );
}

function statusIs(...statuses: number[]): Body {
  return function* ({ runtime }, { task }: ValueTaskValue) {
    if (task) yield* runtime.tasks.poll(task);
    return statuses.includes(task?.status ?? taskStatus.RanToCompletion);
  };
}

function* asTask(call: Call, value: ValueTaskValue): Routine<TaskObject> {
  checkNotAwaited(call, value);
  consume(call, value);
  const { task, result } = value;
  const { runtime, typeArguments } = call;
  const { tasks } = runtime;
  if (!task) return typeArguments.length > 0 ? tasks.fromResult(typeArguments[0], result) : tasks.completed;
  if (!task.isValueTaskSource) return task;
  const proxy = combinator(runtime, returnedType(call), 'AsTask', [task]);
  yield* tasks.whenDone(task, () => tasks.complete(proxy, observe(task)));
  return proxy;
}

function commonMembers(generic: string): LibraryMember[] {
  const { RanToCompletion, Faulted, Canceled } = taskStatus;
  const self = `ValueTask${generic}`;
  return [
    member(
      `public ValueTask(Task${generic} task)`,
      'Wraps a task.',
      ({ vm }, task: TaskObject | null) => new ValueTaskValue(required(vm, task, 'task')),
    ),
    member(
      'public bool IsCompleted { get; }',
      'Whether it has ended, in any way.',
      statusIs(RanToCompletion, Faulted, Canceled),
    ),
    member('public bool IsCompletedSuccessfully { get; }', 'Whether it succeeded.', statusIs(RanToCompletion)),
    member('public bool IsFaulted { get; }', 'Whether an exception ended it.', statusIs(Faulted)),
    member('public bool IsCanceled { get; }', 'Whether it was cancelled.', statusIs(Canceled)),
    member(`public Task${generic} AsTask()`, 'A task for it, which may be used many times.', asTask),
    hidden(
      `private static ${self} Shared(Task${generic} task)`,
      (_, task: TaskObject) => new ValueTaskValue(task, null, 'shared'),
    ),
    member(`public ${self} Preserve() => Shared(AsTask());`, 'A copy that may be awaited many times.'),
    member(`public ValueTaskAwaiter${generic} GetAwaiter()`, 'What `await` uses.', (_, value: ValueTaskValue) =>
      awaiterOf(value),
    ),
    member(
      `public ConfiguredValueTaskAwaitable${generic} ConfigureAwait(bool continueOnCapturedContext)`,
      'Says whether the code after this one await returns to the current context.',
      (_, value: ValueTaskValue, returnsToContext: boolean) => awaiterOf(value, returnsToContext),
    ),
  ];
}

const plain = defineType(
  tasksNamespace,
  'public readonly struct ValueTask',
  'A task that costs nothing when it is finished from the start. Await it once.',
  [
    ...commonMembers(''),
    member('public static ValueTask CompletedTask => default;', 'One that has succeeded.'),
    member(
      'public static ValueTask<TResult> FromResult<TResult>(TResult result) => new ValueTask<TResult>(result);',
      'One that has its value.',
    ),
    ...['', '<TResult>'].flatMap((generic) => [
      member(
        `public static ValueTask${generic} FromException${generic}(Exception exception) => new ValueTask${generic}(Task.FromException${generic}(exception));`,
        'One that has failed.',
      ),
      member(
        `public static ValueTask${generic} FromCanceled${generic}(CancellationToken cancellationToken) => new ValueTask${generic}(Task.FromCanceled${generic}(cancellationToken));`,
        'One that was cancelled.',
      ),
    ]),
  ],
  { defaultValue: () => new ValueTaskValue(null, null, 'shared') },
);

const withResult = defineType(
  tasksNamespace,
  'public readonly struct ValueTask<TResult>',
  'A value, or a task that will give one. Await it once.',
  [
    member(
      'public ValueTask(TResult result)',
      'One that has its value.',
      (_, result: Value) => new ValueTaskValue(null, result),
    ),
    ...commonMembers('<TResult>'),
    member(
      'public TResult Result { get; }',
      'The value. Use it only once it has ended.',
      (call, self: ValueTaskValue) => getResult(call, awaiterOf(self), '.Result'),
    ),
    member(
      'public override string ToString() => IsCompletedSuccessfully ? Intrinsics.Text<TResult>(Result) : "";',
      'The value as text, or nothing if there is none yet.',
    ),
  ],
  { defaultValue: (type, vm) => new ValueTaskValue(null, vm.defaultOf(type.typeArguments[0]), 'shared') },
);

export const valueTaskTypes: readonly NativeType[] = [plain, withResult];
