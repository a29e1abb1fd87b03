import { captureFlow, emptyFlow, runInFlow } from '../../runtime/execution-context';
import { AwaiterValue, awaitOptions, onCompleted, throwOnPool, YieldValue } from '../../runtime/tasks/awaiting';
import { waitForTask } from '../../runtime/tasks/blocking';
import { awaitedResult } from '../../runtime/tasks/failures';
import type { TaskObject } from '../../runtime/tasks/task';
import type { Routine } from '../../vm/routine';
import type { DelegateValue, Value } from '../../vm/values';
import { type Call, defineType, type LibraryMember, member, type NativeType } from '../declare';
import { required, unsupported } from '../errors';
import { checkFinished, checkNotAwaited, consume, ValueTaskAwaiterValue } from './value-task-use';

export const compilerServices = 'System.Runtime.CompilerServices';

function isCompleted(call: Call, awaiter: AwaiterValue): boolean | Routine<boolean> {
  if (awaiter instanceof ValueTaskAwaiterValue) checkNotAwaited(call, awaiter.source);
  const { task, options } = awaiter;
  if (options & awaitOptions.ForceYielding) return false;
  return !task || call.runtime.tasks.poll(task);
}

function resultOf({ vm }: Call, task: TaskObject, options: number): Value {
  if (!(options & awaitOptions.SuppressThrowing)) return awaitedResult(vm, task);
  task.isObserved = true;
  return null;
}

export function getResult(call: Call, awaiter: AwaiterValue, name = '.GetResult()'): Value | Routine {
  if (awaiter instanceof ValueTaskAwaiterValue) {
    checkFinished(call, awaiter.source);
    consume(call, awaiter.source);
  }
  const { task, options, result } = awaiter;
  if (!task) return result;
  if (call.runtime.tasks.hasFinished(task)) return resultOf(call, task, options);
  if (task.isValueTaskSource)
    throw unsupported('blocking on a ValueTask that has not finished and has no Task behind it');
  return blockForResult(call, task, options, name);
}

function* blockForResult(call: Call, task: TaskObject, options: number, name: string): Routine {
  yield* waitForTask(call.runtime, task, { call: name });
  return resultOf(call, task, options);
}

function subscribe(
  { runtime, vm, method }: Call,
  self: AwaiterValue | YieldValue,
  action: DelegateValue | null,
): Routine<void> {
  const continuation = required(vm, action, 'continuation');
  const flow = method.definition.name === 'OnCompleted' ? captureFlow(runtime) : emptyFlow;
  const clock = {};
  runtime.release(clock);
  return onCompleted(runtime, self, {
    label: 'a continuation',
    *run() {
      runtime.acquire(clock);
      const ended = yield* vm.attempt(runInFlow(runtime, flow, vm.invoke(continuation)));
      if (!ended.ok) throwOnPool(runtime, ended.exception);
    },
  });
}

const subscriptions: readonly LibraryMember[] = [
  member('public void OnCompleted(Action continuation)', 'Says what to run when it ends.', subscribe),
  member(
    'public void UnsafeOnCompleted(Action continuation)',
    'The same, without flowing async-local values.',
    subscribe,
  ),
];

const defaultAwaiter: NativeType['defaultValue'] = (type, vm) =>
  new AwaiterValue(null, 0, type.typeArguments.length > 0 ? vm.defaultOf(type.typeArguments[0]) : null);

function awaiter(name: string, result: string): NativeType {
  return defineType(
    compilerServices,
    `public readonly struct ${name} : ICriticalNotifyCompletion`,
    'What `await` talks to.',
    [
      member('public bool IsCompleted { get; }', 'Whether there is no need to suspend.', isCompleted),
      member(
        `public ${result} GetResult()`,
        'The result, or the first exception. Blocks if there is none yet.',
        (call, self: AwaiterValue) => getResult(call, self),
      ),
      ...subscriptions,
    ],
    { defaultValue: defaultAwaiter },
  );
}

function awaitable(name: string, nested: NativeType, nestedName: string, defaultValue = defaultAwaiter): NativeType {
  return defineType(
    compilerServices,
    `public readonly struct ${name}`,
    'Something to await.',
    [member(`public ${nestedName} GetAwaiter()`, 'What `await` uses.', (_, self: Value) => self)],
    { defaultValue, nested: [nested] },
  );
}

const yieldAwaiter = defineType(
  compilerServices,
  'public readonly struct YieldAwaiter : ICriticalNotifyCompletion',
  'An awaiter that always suspends.',
  [
    member('public bool IsCompleted { get; }', 'Always false.', () => false),
    member('public void GetResult()', 'Does nothing.', () => {}),
    ...subscriptions,
  ],
  { defaultValue: () => new YieldValue() },
);

export const awaiterTypes: readonly NativeType[] = [
  defineType(compilerServices, 'public interface INotifyCompletion', 'What every awaiter implements.', [
    member('void OnCompleted(Action continuation)', 'Says what to run when it ends.'),
  ]),
  defineType(
    compilerServices,
    'public interface ICriticalNotifyCompletion : INotifyCompletion',
    'An awaiter with a faster way.',
    [member('void UnsafeOnCompleted(Action continuation)', 'The same, without flowing async-local values.')],
  ),
  ...['Task', 'ValueTask'].flatMap((kind) =>
    [
      ['', 'void'],
      ['<TResult>', 'TResult'],
    ].flatMap(([generic, result]) => [
      awaiter(`${kind}Awaiter${generic}`, result),
      awaitable(
        `Configured${kind}Awaitable${generic}`,
        awaiter(`Configured${kind}Awaiter`, result),
        `Configured${kind}Awaiter`,
      ),
    ]),
  ),
  awaitable('YieldAwaitable', yieldAwaiter, 'YieldAwaiter', () => new YieldValue()),
];
