/** The members of `Task` that make or start one. */
import type { NamedType } from '../../compiler/symbols/types';
import { isCanceled, type TokenValue } from '../../runtime/cancellation';
import { YieldValue } from '../../runtime/tasks/awaiting';
import { waitForTask } from '../../runtime/tasks/blocking';
import { combinator, unwrap } from '../../runtime/tasks/combinators';
import { delay } from '../../runtime/tasks/delay';
import {
  allCreationOptions,
  assignWork,
  cancelWithToken,
  startInline,
  startTask,
} from '../../runtime/tasks/delegate-task';
import {
  creationOptions,
  type SchedulerObject,
  TaskObject,
  type TaskOutcome,
  taskStatus,
} from '../../runtime/tasks/task';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { ExceptionValue, Value } from '../../vm/values';
import { type Call, type LibraryMember, member } from '../declare';
import { argumentOutOfRange, invalidOperation, required } from '../errors';
import { instanceBody, staticBody, timerMilliseconds, tokenParameter } from './arguments';

export const timerRangeMessage =
  'The value needs to translate in milliseconds to -1 (signifying an infinite timeout), 0, or a positive integer less than or equal to the maximum allowed timer duration.';

const delayRangeMessage = 'The value needs to be either -1 (signifying an infinite timeout), 0 or a positive integer.';

/** The task type that the member returns. */
export function returnedType({ method }: Call): NamedType {
  const type = method.returnType.erased;
  if (type.kind !== 'named') throw new Error('The member does not return a task.');
  return type;
}

export function checkedCreationOptions(vm: Machine, options: number): number {
  if (options & ~allCreationOptions) throw argumentOutOfRange(vm, 'creationOptions');
  return options;
}

const construct = instanceBody(function* ({ runtime, vm }, self: TaskObject, args) {
  const body = args.callback(0);
  const options = checkedCreationOptions(vm, args.get<number>('creationOptions') ?? 0);
  self.state = args.get('state') ?? null;
  yield* cancelWithToken(runtime, assignWork(runtime, self, { call: 'new Task', body, token: args.token, options }));
});

export function constructorMembers(plain: string, withState: string): LibraryMember[] {
  const options = 'TaskCreationOptions creationOptions';
  return [plain, `${withState}, object state`].flatMap((head) =>
    ['', `, ${tokenParameter}`, `, ${options}`, `, ${tokenParameter}, ${options}`].map((tail) =>
      member(`public Task(${head}${tail})`, 'Makes a task that does nothing until it is started.', construct),
    ),
  );
}

function whyNotStartable(task: TaskObject, isSynchronous: boolean): string | undefined {
  if (task.work?.isContinuation && (isSynchronous || !task.isCompleted)) return 'a continuation task';
  if (task.isCompleted) return isSynchronous ? 'a task that has already completed' : 'a task that has completed';
  if (task.work) return task.status === taskStatus.Created ? undefined : 'a task that was already started';
  return isSynchronous
    ? 'a task not bound to a delegate, such as the task returned from an asynchronous method'
    : 'a promise-style task';
}

const start = instanceBody(function* ({ runtime, vm, method }, self: TaskObject, args) {
  const { name } = method.definition;
  const scheduler = args.nonNull<SchedulerObject>('scheduler') ?? runtime.tasks.currentScheduler;
  yield* runtime.sync(self.work ?? self);
  const reason = whyNotStartable(self, name !== 'Start');
  if (reason) throw invalidOperation(vm, `${name} may not be called on ${reason}.`);
  if (name === 'Start') {
    yield* startTask(runtime, self, scheduler);
    return;
  }
  yield* startInline(runtime, self, scheduler);
  yield* waitForTask(runtime, self, { call: 'RunSynchronously' });
});

function runOnPool(isUnwrapped: boolean): ReturnType<typeof staticBody> {
  return staticBody(function* (call, args) {
    const { runtime } = call;
    const { tasks } = runtime;
    const [body, token, type] = [args.callback(0), args.token, returnedType(call)];
    if (isUnwrapped && (yield* isCanceled(runtime, token))) {
      return tasks.finishUnshared(new TaskObject(type), { kind: 'canceled', token });
    }
    const task = new TaskObject(isUnwrapped ? tasks.typeFor(type) : type);
    assignWork(runtime, task, { call: 'Task.Run', body, token, options: creationOptions.DenyChildAttach });
    yield* startTask(runtime, task, tasks.defaultScheduler);
    return isUnwrapped ? yield* unwrap(runtime, combinator(runtime, type, 'Task.Run', [task]), task, true) : task;
  });
}

const runForms = [
  ['Task Run(Action action', false],
  ['Task<TResult> Run<TResult>(Func<TResult> function', false],
  ['Task Run(Func<Task> function', true],
  ['Task<TResult> Run<TResult>(Func<Task<TResult>> function', true],
] as const;

const startDelay = staticBody(({ runtime, vm, method }, args) => {
  const { name } = method.definition.parameters[0];
  const ms = timerMilliseconds(vm, args.at(0), name, name === 'delay' ? timerRangeMessage : delayRangeMessage);
  return delay(runtime, ms, args.token);
});

function finished(call: Call, outcome: TaskOutcome): TaskObject {
  return call.runtime.tasks.finishUnshared(new TaskObject(returnedType(call)), outcome);
}

function* fromCanceled(call: Call, token: TokenValue): Routine<TaskObject> {
  if (!(yield* isCanceled(call.runtime, token))) throw argumentOutOfRange(call.vm, 'cancellationToken');
  return finished(call, { kind: 'canceled', token });
}

export const startMembers: readonly LibraryMember[] = [
  ...['', 'TaskScheduler scheduler'].flatMap((parameter) => [
    member(`public void Start(${parameter})`, 'Hands a constructed task to a scheduler.', start),
    member(`public void RunSynchronously(${parameter})`, 'Runs a constructed task on this thread.', start),
  ]),
  ...['', `, ${tokenParameter}`].flatMap((tail) => [
    ...runForms.map(([head, isUnwrapped]) =>
      member(`public static ${head}${tail})`, 'Runs the delegate on a pool thread.', runOnPool(isUnwrapped)),
    ),
    ...['int millisecondsDelay', 'TimeSpan delay'].map((time) =>
      member(
        `public static Task Delay(${time}${tail})`,
        'A task that ends after a time. It holds no thread.',
        startDelay,
      ),
    ),
    member(
      `public static Task Delay(TimeSpan delay, TimeProvider timeProvider${tail}) => TimeProvider.Given(timeProvider).Delay(delay, ${tail ? 'cancellationToken' : 'default'});`,
      'A task that ends after a time on the given clock.',
    ),
  ]),
  member('public static TaskFactory Factory { get; } = new TaskFactory();', 'Starts tasks with options.'),
  member(
    'public static Task CompletedTask { get; }',
    'A task that has succeeded.',
    ({ runtime }) => runtime.tasks.completed,
  ),
  member('public static YieldAwaitable Yield()', 'Awaiting it always gives up the thread.', () => new YieldValue()),
  member(
    'public static Task<TResult> FromResult<TResult>(TResult result)',
    'A task that has its value already.',
    (call, value: Value) => finished(call, { kind: 'succeeded', value }),
  ),
  ...['', '<TResult>'].flatMap((generic) => [
    member(
      `public static Task${generic} FromException${generic}(Exception exception)`,
      'A task that has failed.',
      (call, exception: ExceptionValue | null) =>
        finished(call, { kind: 'faulted', exceptions: [required(call.vm, exception, 'exception')] }),
    ),
    member(
      `public static Task${generic} FromCanceled${generic}(${tokenParameter})`,
      'A task that was cancelled.',
      fromCanceled,
    ),
  ]),
];
