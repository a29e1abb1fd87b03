import { AwaiterValue, awaitOptions } from '../../runtime/tasks/awaiting';
import { waitForTask } from '../../runtime/tasks/blocking';
import { waitAsync } from '../../runtime/tasks/combinators';
import { newAggregate, throwIfAnyFailed } from '../../runtime/tasks/failures';
import { TaskObject, taskStatus } from '../../runtime/tasks/task';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { type Body, type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { argumentOutOfRange, invalidOperation, unsupported } from '../errors';
import { typeText } from '../system/type-names';
import { instanceBody, timerMilliseconds } from './arguments';
import { combinatorMembers } from './combinators';
import { continueWithMembers } from './continue-with';
import { tasksNamespace } from './enums';
import { constructorMembers, returnedType, startMembers, timerRangeMessage } from './starting';
import { classOfTask } from './task-class';

const allAwaitOptions = 7;

function statusIs(...statuses: number[]): Body {
  return function* ({ runtime }, self: TaskObject) {
    yield* runtime.tasks.poll(self);
    return statuses.includes(self.status);
  };
}

function* readStatus({ runtime }: Call, self: TaskObject): Routine<number> {
  yield* runtime.tasks.poll(self);
  if (self.work) runtime.scheduler.touch(self.work, 'read');
  return self.status;
}

function* readException({ runtime, vm }: Call, self: TaskObject): Routine {
  yield* runtime.tasks.poll(self);
  if (self.exceptions.length === 0) return null;
  self.isObserved = true;
  return newAggregate(vm, self.exceptions);
}

function* blockForResult({ runtime }: Call, self: TaskObject): Routine {
  yield* waitForTask(runtime, self, { call: '.Result' });
  throwIfAnyFailed(runtime, [self]);
  return self.result;
}

const wait = instanceBody(function* ({ runtime }, self: TaskObject, args) {
  const isDone = yield* waitForTask(runtime, self, { call: '.Wait()', timeoutMs: args.timeout(), token: args.token });
  if (isDone) throwIfAnyFailed(runtime, [self]);
  return isDone;
});

function configure({ vm, method }: Call, self: TaskObject, choice: boolean | number): AwaiterValue {
  const options = Number(choice);
  if (options & ~allAwaitOptions) throw argumentOutOfRange(vm, 'options');
  if (options & awaitOptions.SuppressThrowing && method.owner.typeArguments.length > 0) {
    throw argumentOutOfRange(
      vm,
      'options',
      'Task<TResult>.ConfigureAwait does not support ConfigureAwaitOptions.SuppressThrowing. To suppress throwing, instead cast the Task<TResult> to its base class Task and await that with SuppressThrowing.',
    );
  }
  return new AwaiterValue(self, options);
}

/** The members that `Task<TResult>` declares again with its result type. */
function awaitMembers(modifiers: string, generic: string): LibraryMember[] {
  const bounded = instanceBody((call, self: TaskObject, args) => {
    const timeoutMs = args.timeout((vm, value, name) => timerMilliseconds(vm, value, name, timerRangeMessage));
    return waitAsync(call.runtime, returnedType(call), self, timeoutMs, args.token);
  });
  const limits = ['TimeSpan timeout', 'CancellationToken cancellationToken'];
  return [
    member(
      `${modifiers} TaskAwaiter${generic} GetAwaiter()`,
      'What `await` uses.',
      (_, self: TaskObject) => new AwaiterValue(self, awaitOptions.ContinueOnCapturedContext),
    ),
    ...['bool continueOnCapturedContext', 'ConfigureAwaitOptions options'].map((parameter) =>
      member(
        `${modifiers} ConfiguredTaskAwaitable${generic} ConfigureAwait(${parameter})`,
        'Says whether the code after this one await returns to the current context.',
        configure,
      ),
    ),
    ...['', ', CancellationToken cancellationToken'].map((tail) =>
      member(
        `${modifiers} Task${generic} WaitAsync(TimeSpan timeout, TimeProvider timeProvider${tail}) =>
        timeProvider == TimeProvider.System ? WaitAsync(timeout${tail && ', cancellationToken'}) : TimeProvider.Given(timeProvider).Race(this, timeout, ${tail ? 'cancellationToken' : 'default'}).Unwrap();`,
        'The same, with the time on the given clock.',
      ),
    ),
    ...[...limits, limits.join(', ')].map((parameters) =>
      member(
        `${modifiers} Task${generic} WaitAsync(${parameters})`,
        'A task that ends as this one does, or gives up first. This one is not stopped.',
        bounded,
      ),
    ),
  ];
}

function describe({ runtime }: Call, self: TaskObject): Value {
  const { text } = classOfTask(runtime, self) ?? { text: typeText(self.type) };
  if (text === undefined)
    throw unsupported('turning this task into text, which gives the name of an internal class (is an await missing?)');
  return text;
}

const waitDoc = 'Blocks this thread until the task ends, and throws an AggregateException if it failed.';

const task = defineType(
  tasksNamespace,
  'public class Task : IAsyncResult, IDisposable',
  'Work that will end at some time: by succeeding, failing or being cancelled.',
  [
    ...constructorMembers('Action action', 'Action<object> action'),
    member('public TaskStatus Status { get; }', 'How far it has got.', readStatus),
    member('public bool IsCompleted { get; }', 'Whether it has ended, in any way.', ({ runtime }, self: TaskObject) =>
      runtime.tasks.poll(self),
    ),
    member(
      'public bool IsCompletedSuccessfully { get; }',
      'Whether it succeeded.',
      statusIs(taskStatus.RanToCompletion),
    ),
    member('public bool IsFaulted { get; }', 'Whether an exception ended it.', statusIs(taskStatus.Faulted)),
    member('public bool IsCanceled { get; }', 'Whether it was cancelled.', statusIs(taskStatus.Canceled)),
    member('public AggregateException Exception { get; }', 'What made it fail, or null.', readException),
    member('public int Id { get; }', 'A number that tells it from other tasks.', ({ runtime }, self: TaskObject) =>
      runtime.tasks.idOf(self),
    ),
    member('public static int? CurrentId { get; }', 'The id of the task whose delegate is running.', ({ runtime }) =>
      runtime.thread.task ? runtime.tasks.idOf(runtime.thread.task) : null,
    ),
    hidden('WaitHandle IAsyncResult.AsyncWaitHandle => WaitHandle.Of(this);'),
    member(
      'public object AsyncState { get; }',
      'The state that it was made with.',
      (_, self: TaskObject) => self.state,
    ),
    member(
      'public TaskCreationOptions CreationOptions { get; }',
      'The options that it was made with.',
      (_, self: TaskObject) => self.options,
    ),
    member('bool IAsyncResult.CompletedSynchronously => false;', ''),
    member(`public void Wait()`, waitDoc, wait),
    member(`public void Wait(CancellationToken cancellationToken)`, waitDoc, wait),
    ...['int millisecondsTimeout', 'TimeSpan timeout']
      .flatMap((timeout) => [timeout, `${timeout}, CancellationToken cancellationToken`])
      .map((parameters) =>
        member(`public bool Wait(${parameters})`, 'Blocks for at most this long. False if the time ran out.', wait),
      ),
    member('public void Dispose()', 'Does nothing to a finished task.', function* ({ runtime, vm }, self: TaskObject) {
      if (yield* runtime.tasks.poll(self)) return;
      throw invalidOperation(
        vm,
        'A task may only be disposed if it is in a completion state (RanToCompletion, Faulted or Canceled).',
      );
    }),
    member('public override string ToString()', 'The name of its class, not its result.', describe),
    ...awaitMembers('public', ''),
    ...continueWithMembers('Task', 'TResult'),
    ...startMembers,
    ...combinatorMembers,
  ],
  { allocate: (type) => new TaskObject(type) },
);

const taskOfResult = defineType(tasksNamespace, 'public class Task<TResult> : Task', 'A task that gives a value.', [
  ...constructorMembers('Func<TResult> function', 'Func<object, TResult> function'),
  member('public TResult Result { get; }', 'The value. Blocks this thread until there is one.', blockForResult),
  member(
    'public static new TaskFactory<TResult> Factory { get; } = new TaskFactory<TResult>();',
    'Starts tasks with options.',
  ),
  ...awaitMembers('public new', '<TResult>'),
  ...continueWithMembers('Task<TResult>', 'TNewResult'),
]);

export const taskClasses: readonly NativeType[] = [task, taskOfResult];
