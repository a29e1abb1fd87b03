import { type Flow, type FlowKey, runInFlow, switchFlow } from '../../runtime/execution-context';
import type { Routine } from '../../vm/routine';
import { type DelegateValue, ObjectValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { invalidOperation } from '../errors';
import { threadingNamespace } from './cancellation';

class AsyncLocalObject extends ObjectValue implements FlowKey {
  notify: FlowKey['notify'];
}

class CapturedFlow extends ObjectValue {
  declare flow: Flow;
}

function watch({ vm, typeArguments: [type] }: Call, self: AsyncLocalObject, handler: DelegateValue | null): void {
  if (!handler) return;
  const argumentsType = vm.core.named('System.Threading.AsyncLocalValueChangedArgs`1', type);
  self.notify = function* (previous, current, isSwitch) {
    const values = [previous, current].map((value) => value ?? vm.defaultOf(type));
    yield* vm.invoke(handler, yield* vm.construct(vm.findMethod(argumentsType, '.ctor', 3), ...values, isSwitch));
  };
}

function* setValue({ runtime, typeArguments: [type] }: Call, self: AsyncLocalObject, value: Value): Routine<void> {
  const { thread } = runtime;
  const previous = thread.flow.values.get(self);
  // Values are compared as references, so a value type's new box always differs.
  if ((previous ?? null) === value && (value === null || runtime.vm.defaultOf(type) === null)) return;
  runtime.vm.charge(4 * thread.flow.values.size);
  thread.flow = { ...thread.flow, values: new Map(thread.flow.values).set(self, value) };
  if (self.notify) yield* self.notify(previous, value, false);
}

const asyncLocal = defineType(
  threadingNamespace,
  'public sealed class AsyncLocal<T>',
  'A value that flows into the calls and tasks that follow, and never back out of an async method.',
  [
    member('public AsyncLocal()', 'Makes one.', () => {}),
    member(
      'public AsyncLocal(Action<AsyncLocalValueChangedArgs<T>> valueChangedHandler)',
      'Makes one that reports its changes.',
      watch,
    ),
    member(
      'public T Value { get; set; }',
      'The value in this flow.',
      ({ runtime, vm, typeArguments }, self: AsyncLocalObject) =>
        runtime.thread.flow.values.get(self) ?? vm.defaultOf(typeArguments[0]),
      setValue,
    ),
  ],
  { allocate: (type) => new AsyncLocalObject(type) },
);

const changedArguments = defineType(
  threadingNamespace,
  'public readonly struct AsyncLocalValueChangedArgs<T>',
  'A change of an async-local value.',
  [
    hidden(
      'internal AsyncLocalValueChangedArgs(T previous, T current, bool isSwitch) { PreviousValue = previous; CurrentValue = current; ThreadContextChanged = isSwitch; }',
    ),
    member('public T PreviousValue { get; }', 'The value before.'),
    member('public T CurrentValue { get; }', 'The value now.'),
    member(
      'public bool ThreadContextChanged { get; }',
      'Whether the thread changed flows, rather than the value being set.',
    ),
  ],
);

function capture({ runtime, vm, method }: Call): Value {
  const { flow } = runtime.thread;
  if (flow.isSuppressed) return null;
  const captured = vm.state(CapturedFlow, () => new WeakMap<Flow, CapturedFlow>());
  const object = captured.get(flow) ?? Object.assign(new CapturedFlow(method.owner), { flow });
  captured.set(flow, object);
  return object;
}

function setSuppressed({ runtime: { thread } }: Call, isSuppressed: boolean): boolean {
  const isChange = thread.flow.isSuppressed !== isSuppressed;
  if (isChange) thread.flow = { ...thread.flow, isSuppressed };
  return isChange;
}

function flowOf({ vm }: Call, context: CapturedFlow | null): Flow {
  if (!context) throw invalidOperation(vm, 'Cannot call Set on a null context');
  return context.flow;
}

const executionContext = defineType(
  threadingNamespace,
  'public sealed class ExecutionContext : IDisposable',
  'A snapshot of all async-local values.',
  [
    hidden('private ExecutionContext() { }'),
    hidden('private static bool SetSuppressed(bool isSuppressed)', setSuppressed),
    member('public static ExecutionContext Capture()', 'The current one; null while flow is suppressed.', capture),
    member(
      'public static void Run(ExecutionContext executionContext, ContextCallback callback, object state)',
      'Runs a callback in a captured one.',
      (call, context: CapturedFlow | null, callback: DelegateValue, state: Value) =>
        runInFlow(call.runtime, flowOf(call, context), call.vm.invoke(callback, state)),
    ),
    member(
      'public static void Restore(ExecutionContext executionContext)',
      'Makes a captured one current.',
      (call, context: CapturedFlow | null) => switchFlow(call.runtime, flowOf(call, context)),
    ),
    member(
      'public static AsyncFlowControl SuppressFlow() => new AsyncFlowControl(SetSuppressed(true));',
      'Keeps the values from work that is started from now on.',
    ),
    member(
      'public static void RestoreFlow() { if (!SetSuppressed(false)) throw new InvalidOperationException("Cannot restore context flow when it is not suppressed."); }',
      'Lets them flow again.',
    ),
    member(
      'public static bool IsFlowSuppressed()',
      'Whether flow is suppressed.',
      ({ runtime }) => runtime.thread.flow.isSuppressed,
    ),
    member('public ExecutionContext CreateCopy() => this;', 'Itself, since it never changes.'),
    member('public void Dispose() { }', 'Does nothing.'),
  ],
);

const flowControl = defineType(
  threadingNamespace,
  'public struct AsyncFlowControl : IDisposable',
  'Undoes `SuppressFlow`.',
  [
    hidden('private Thread thread;'),
    hidden('internal AsyncFlowControl(bool hasSuppressed) { thread = hasSuppressed ? Thread.CurrentThread : null; }'),
    member(
      `public void Undo() {
      if (thread == null) return;
      if (thread != Thread.CurrentThread) throw new InvalidOperationException("AsyncFlowControl object must be used on the thread where it was created.");
      if (!ExecutionContext.IsFlowSuppressed()) throw new InvalidOperationException("AsyncFlowControl objects can be used to restore flow only on a Context that had its flow suppressed.");
      thread = null;
      ExecutionContext.RestoreFlow();
    }`,
      'Lets the values flow again.',
    ),
    member('public void Dispose() { Undo(); }', 'Lets the values flow again.'),
  ],
);

export const flowTypes: readonly NativeType[] = [
  asyncLocal,
  changedArguments,
  executionContext,
  flowControl,
  defineType(
    threadingNamespace,
    'public delegate void ContextCallback(object state)',
    'What `ExecutionContext.Run` runs.',
  ),
];
