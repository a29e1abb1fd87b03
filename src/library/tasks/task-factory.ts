import type { TypeSymbol } from '../../compiler/symbols/types';
import { noToken, type TokenValue } from '../../runtime/cancellation';
import { combinator, whenAll, whenAny } from '../../runtime/tasks/combinators';
import { assignWork, continueWith, startTask } from '../../runtime/tasks/delegate-task';
import { type SchedulerObject, TaskObject } from '../../runtime/tasks/task';
import type { Routine } from '../../vm/routine';
import { type DelegateValue, ObjectValue } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { argumentOutOfRange } from '../errors';
import { instanceBody, tokenParameter } from './arguments';
import { atLeastOne, inputsOf } from './combinators';
import { checkedContinuationOptions, outcomeFilters } from './continue-with';
import { tasksNamespace } from './enums';
import { checkedCreationOptions, returnedType } from './starting';

class Factory extends ObjectValue {
  token = noToken;
  creationOptions = 0;
  continuationOptions = 0;
  scheduler: SchedulerObject | null = null;
}

const creation = 'TaskCreationOptions creationOptions';
const continuation = 'TaskContinuationOptions continuationOptions';
const scheduler = 'TaskScheduler scheduler';

/** A factory's continuations follow several tasks, so they cannot depend on how one of them ended. */
function unfilteredOptions(vm: Call['vm'], options: number): number {
  if (!(checkedContinuationOptions(vm, options) & outcomeFilters)) return options;
  const message = 'It is invalid to exclude specific continuation kinds for continuations off of multiple tasks.';
  throw argumentOutOfRange(vm, 'continuationOptions', message);
}

const construct = instanceBody(({ vm }, self: Factory, args) => {
  self.token = args.token;
  self.creationOptions = checkedCreationOptions(vm, args.get<number>('creationOptions') ?? 0);
  self.continuationOptions = unfilteredOptions(vm, args.get<number>('continuationOptions') ?? 0);
  self.scheduler = args.get<SchedulerObject>('scheduler') ?? null;
});

const startNew = instanceBody(function* (call, self: Factory, args) {
  const { runtime, vm } = call;
  const body = args.callback(0);
  const target = args.nonNull<SchedulerObject>('scheduler') ?? self.scheduler ?? runtime.tasks.currentScheduler;
  const options = checkedCreationOptions(vm, args.get<number>('creationOptions') ?? self.creationOptions);
  const token = args.get<TokenValue>('cancellationToken') ?? self.token;
  const task = new TaskObject(returnedType(call));
  task.state = args.get('state') ?? null;
  yield* startTask(runtime, assignWork(runtime, task, { call: 'StartNew', body, token, options }), target);
  return task;
});

const continueWhen = instanceBody(function* (call, self: Factory, args) {
  const { runtime, vm, method } = call;
  const { name } = method.definition;
  const delegate = args.at<DelegateValue>(1);
  const options = unfilteredOptions(vm, args.get<number>('continuationOptions') ?? self.continuationOptions);
  const target = args.nonNull<SchedulerObject>('scheduler') ?? self.scheduler ?? runtime.tasks.currentScheduler;
  const inputs = atLeastOne(call, yield* inputsOf(call, args.at(0)));
  const gate = combinator(runtime, runtime.tasks.typeFor(undefined), name, inputs);
  const arrayType = method.parameters[0].type.erased;
  const element: TypeSymbol = arrayType.kind === 'array' ? arrayType.element : arrayType;
  if (name === 'ContinueWhenAny') yield* whenAny(runtime, gate, inputs);
  else yield* whenAll(runtime, gate, inputs, () => ({ kind: 'succeeded', value: vm.newArray(element, [...inputs]) }));
  const body = (): Routine => vm.invoke(delegate, gate.result);
  const token = args.get<TokenValue>('cancellationToken') ?? self.token;
  const task = new TaskObject(returnedType(call));
  assignWork(runtime, task, { call: name, body, token, options, isContinuation: true });
  yield* continueWith(runtime, gate, task, options, target);
  return task;
});

function withTails(head: string, options: string): string[] {
  const tails = [[], [tokenParameter], [options], [tokenParameter, options, scheduler]];
  return tails.map((tail) => `public ${[head, ...tail].join(', ')})`);
}

function generics(names: readonly string[]): string {
  return names.length > 0 ? `<${names.join(', ')}>` : '';
}

/** One way for a factory to make tasks: with no result, or with `TResult`, which the method or the class declares. */
interface Shape {
  readonly hasResult: boolean;
  readonly ownTypeParameters: readonly string[];
}

function taskMembers({ hasResult, ownTypeParameters: own }: Shape): LibraryMember[] {
  const task = hasResult ? 'Task<TResult>' : 'Task';
  const delegateOf = (...inputs: string[]): string =>
    hasResult ? `Func${generics([...inputs, 'TResult'])}` : `Action${generics(inputs)}`;
  const name = hasResult ? 'function' : 'action';
  const starts = [`${delegateOf()} ${name}`, `${delegateOf('object')} ${name}, object state`].flatMap((parameters) =>
    withTails(`${task} StartNew${generics(own)}(${parameters}`, creation),
  );
  const continuations = [[], ['TAntecedentResult']].flatMap((extra) => {
    const input = `Task${generics(extra)}`;
    const head = (method: string, given: string): string =>
      `${task} ${method}${generics([...extra, ...own])}(${input}[] tasks, ${delegateOf(given)} continuation${hasResult ? 'Function' : 'Action'}`;
    return [head('ContinueWhenAll', `${input}[]`), head('ContinueWhenAny', input)].flatMap((start) =>
      withTails(start, continuation),
    );
  });
  const fromAsync = [0, 1, 2, 3].flatMap((count) => {
    const numbers = Array.from({ length: count }, (_, index) => index + 1);
    const types = numbers.map((number) => `TArg${number}`);
    const parameters = [
      `Func${generics([...types, 'AsyncCallback', 'object', 'IAsyncResult'])} beginMethod`,
      `${delegateOf('IAsyncResult')} endMethod`,
      ...numbers.map((number) => `TArg${number} arg${number}`),
      'object state',
    ];
    const begin = `callback => beginMethod(${[...numbers.map((number) => `arg${number}`), 'callback', 'state'].join(', ')})`;
    const adapter = hasResult ? 'AsyncResults.Adapt<TResult>' : 'AsyncResults.AdaptVoid';
    return [parameters, [...parameters, creation]].map(
      (all) => `public ${task} FromAsync${generics([...types, ...own])}(${all.join(', ')}) {
        if (beginMethod == null) throw new ArgumentNullException("beginMethod");
        if (endMethod == null) throw new ArgumentNullException("endMethod");
        return ${adapter}(${begin}, endMethod, state, ${all === parameters ? 'CreationOptions' : 'creationOptions'});
      }`,
    );
  });
  const begun = `IAsyncResult asyncResult, ${delegateOf('IAsyncResult')} endMethod`;
  const end = hasResult ? 'endMethod' : 'result => { endMethod(result); return null; }';
  const fromBegun = [
    [begun, 'CreationOptions', 'Scheduler ?? TaskScheduler.Current'],
    [`${begun}, ${creation}`, 'creationOptions', 'Scheduler ?? TaskScheduler.Current'],
    [`${begun}, ${creation}, ${scheduler}`, 'creationOptions', 'scheduler'],
  ].map(
    ([parameters, options, place]) => `public ${task} FromAsync${generics(own)}(${parameters}) {
      if (asyncResult == null) throw new ArgumentNullException("asyncResult");
      if (endMethod == null) throw new ArgumentNullException("endMethod");
      return AsyncResults.Watch<${hasResult ? 'TResult' : 'object'}>(asyncResult, ${end}, ${options}, ${place});
    }`,
  );
  return [
    ...starts.map((signature) =>
      member(signature, 'Starts a task on the current scheduler. It does not unwrap.', startNew),
    ),
    ...continuations.map((signature) => member(signature, 'Runs a delegate when the tasks end.', continueWhen)),
    ...fromAsync.map((signature) => member(signature, 'A task for a pair of Begin and End methods.')),
    ...fromBegun.map((signature) => member(signature, 'A task for an operation that has been begun already.')),
  ];
}

function factory(header: string, shapes: readonly Shape[]): NativeType {
  const settings = [
    [],
    [tokenParameter],
    [scheduler],
    [creation, continuation],
    [tokenParameter, creation, continuation, scheduler],
  ];
  return defineType(
    tasksNamespace,
    header,
    'Starts tasks with a chosen token, options and scheduler.',
    [
      ...settings.map((parameters) =>
        member(`public TaskFactory(${parameters.join(', ')})`, 'Makes one with these defaults.', construct),
      ),
      member(
        'public CancellationToken CancellationToken { get; }',
        'Its default token.',
        (_, self: Factory) => self.token,
      ),
      member(
        'public TaskScheduler Scheduler { get; }',
        'Its scheduler; null means the current one.',
        (_, self: Factory) => self.scheduler,
      ),
      member(
        'public TaskCreationOptions CreationOptions { get; }',
        'Its default options.',
        (_, self: Factory) => self.creationOptions,
      ),
      member(
        'public TaskContinuationOptions ContinuationOptions { get; }',
        'Its default options for continuations.',
        (_, self: Factory) => self.continuationOptions,
      ),
      ...shapes.flatMap(taskMembers),
    ],
    { allocate: (type) => new Factory(type) },
  );
}

const asyncResults = defineType(tasksNamespace, 'internal static class AsyncResults', '', [
  hidden(`public static Task<T> Adapt<T>(Func<AsyncCallback, IAsyncResult> begin, Func<IAsyncResult, T> end, object state, TaskCreationOptions options) {
    var source = new TaskCompletionSource<T>(state, options);
    IAsyncResult started = begin(result => { if (!result.CompletedSynchronously) Finish(source, end, result); });
    if (started.CompletedSynchronously) Finish(source, end, started);
    return source.Task;
  }`),
  hidden(`public static Task AdaptVoid(Func<AsyncCallback, IAsyncResult> begin, Action<IAsyncResult> end, object state, TaskCreationOptions options) =>
    Adapt<object>(begin, result => { end(result); return null; }, state, options);`),
  // It is too late to give Begin a callback, so the pool watches the handle (async/factory-from-begun).
  hidden(`public static Task<T> Watch<T>(IAsyncResult started, Func<IAsyncResult, T> end, TaskCreationOptions options, TaskScheduler scheduler) {
    if (scheduler == null) throw new ArgumentNullException("scheduler");
    var source = new TaskCompletionSource<T>(options);
    Action finish = () => Task.CompletedTask.ContinueWith(
      _ => Finish(source, end, started), CancellationToken.None, TaskContinuationOptions.ExecuteSynchronously, scheduler);
    if (started.IsCompleted) finish();
    else ThreadPool.RegisterWaitForSingleObject(started.AsyncWaitHandle, (state, timedOut) => finish(), null, Timeout.Infinite, true);
    return source.Task;
  }`),
  hidden(`private static void Finish<T>(TaskCompletionSource<T> source, Func<IAsyncResult, T> end, IAsyncResult result) {
    T value;
    try { value = end(result); }
    catch (OperationCanceledException canceled) { source.TrySetCanceled(canceled.CancellationToken); return; }
    catch (Exception failure) { source.TrySetException(failure); return; }
    source.TrySetResult(value);
  }`),
]);

export const factoryTypes: readonly NativeType[] = [
  factory('public class TaskFactory', [
    { hasResult: false, ownTypeParameters: [] },
    { hasResult: true, ownTypeParameters: ['TResult'] },
  ]),
  factory('public class TaskFactory<TResult>', [{ hasResult: true, ownTypeParameters: [] }]),
  asyncResults,
  defineType('System', 'public interface IAsyncResult', 'An operation begun by a Begin method.', [
    member('object AsyncState { get; }', 'The state that it was begun with.'),
    member('WaitHandle AsyncWaitHandle { get; }', 'A handle that its end signals.'),
    member('bool CompletedSynchronously { get; }', 'Whether it ended inside the Begin method.'),
    member('bool IsCompleted { get; }', 'Whether it has ended.'),
  ]),
  defineType('System', 'public delegate void AsyncCallback(IAsyncResult ar)', 'Called when such an operation ends.'),
];
