/**
 * All that the stand-ins for windows ask of the simulator. The stand-ins themselves are plain C#, so the oracle runs the
 * same text on real .NET, with this class replaced by tests/oracle/twins/Ui.cs.
 */
import { delegateInvoke } from '../../../compiler/symbols/type-facts';
import type { Timer } from '../../../runtime/clock';
import { captureFlow, runInFlow } from '../../../runtime/execution-context';
import type { Work } from '../../../runtime/hosts/host-context';
import type { ClickResult, ControlKind, ControlState } from '../../../runtime/hosts/host-events';
import { priorities } from '../../../runtime/hosts/message-queue';
import { UiHost } from '../../../runtime/hosts/ui-host';
import { asyncFailure } from '../../../runtime/tasks/failures';
import { creationOptions, TaskObject } from '../../../runtime/tasks/task';
import type { Routine } from '../../../vm/routine';
import type { ArrayValue, DelegateValue, ObjectValue, Value } from '../../../vm/values';
import { type Call, defineType, hidden } from '../../declare';
import { unsupported } from '../../errors';
import { returnedType } from '../../tasks/starting';
import { threadObjectOf } from '../../threading/thread';

/** The controls work under every host that has a UI thread. */
export function uiOf({ runtime }: Call): UiHost {
  if (runtime.host instanceof UiHost) return runtime.host;
  throw unsupported(`windows and controls under the ${runtime.hostName} host, which has no UI thread`);
}

/** A callback that will see the async-local values of the code that hands it over. */
export function flowing({ runtime, vm }: Call, callback: DelegateValue, ...args: Value[]): Work<Value> {
  const flow = captureFlow(runtime);
  return () => runInFlow(runtime, flow, vm.invoke(callback, ...args));
}

interface UiState {
  controls: number;
  /** The keys of the message loops that have been told to end. */
  readonly ended: Set<object>;
  readonly alarms: Map<object, Timer>;
}

function stateOf({ vm }: Call): UiState {
  return vm.state(stateOf, () => ({ controls: 0, ended: new Set(), alarms: new Map() }));
}

function* queue(
  call: Call,
  label: string,
  work: DelegateValue,
  priority: number,
  via: ObjectValue | null,
  keepsException: boolean,
): Routine<TaskObject> {
  const { runtime, vm } = call;
  const ui = uiOf(call);
  const run = flowing(call, work);
  const task = runtime.tasks.track(new TaskObject(returnedType(call)), { kind: 'delegate', call: label });
  task.options = creationOptions.RunContinuationsAsynchronously;
  task.queuedOn = () => ({ kind: 'ui', holder: ui.holder.id });
  function* handle(): Routine<void> {
    task.queuedOn = undefined;
    task.runningOn = runtime.thread;
    const ended = keepsException ? yield* vm.attempt(run()) : { ok: true as const, value: yield* ui.guard(run) };
    task.runningOn = undefined;
    yield* runtime.tasks.complete(
      task,
      ended.ok ? { kind: 'succeeded', value: ended.value ?? null } : asyncFailure(runtime, ended.exception),
    );
  }
  yield* ui.messages.post({ label, run: handle, priority, via: via ?? undefined });
  return task;
}

function* send(
  call: Call,
  label: string,
  work: DelegateValue,
  priority: number,
  via: ObjectValue | null,
  failsOnUiThread: boolean,
): Routine {
  const sent = { label, run: flowing(call, work), priority, via: via ?? undefined, failsOnUiThread };
  return (yield* uiOf(call).send(sent)) ?? null;
}

/** Unlike `DynamicInvoke`, it does not wrap the delegate's exception. */
function* callWith({ vm }: Call, delegate: DelegateValue, args: ArrayValue | null): Routine {
  const given = args?.items ?? [];
  const signature = delegateInvoke(delegate.type);
  if (signature?.parameters.length !== given.length) {
    throw unsupported('handing the UI thread a delegate with the wrong number of arguments');
  }
  const { parameters, returnType } = signature;
  const values = given.map((value, index) => vm.cast(value, parameters[index].type.erased));
  const result = yield* vm.invoke(delegate, ...values);
  return returnType.keyword === 'void' ? null : vm.box(result, returnType.erased);
}

function cancel(call: Call, key: ObjectValue): void {
  const { alarms } = stateOf(call);
  call.runtime.scheduler.touch(key, 'write');
  alarms.get(key)?.cancel();
  alarms.delete(key);
}

/** Has an alarm post a message. Cancelling the key drops the message too, if it has not begun. */
function arm(
  call: Call,
  key: ObjectValue,
  label: string,
  run: Work,
  priority: number,
  set: (ring: () => void) => Timer,
): void {
  const { runtime } = call;
  const { alarms } = stateOf(call);
  const { messages } = uiOf(call);
  cancel(call, key);
  runtime.release(key);
  const tick = {};
  function* take(): Routine<void> {
    runtime.watcher?.note?.({ kind: 'tick-taken', tick });
    yield* runtime.step(key, 'read');
    runtime.acquire(key);
    if (alarms.get(key) === alarm) yield* run();
  }
  const alarm = set(() => {
    if (label.endsWith('Tick')) runtime.watcher?.note?.({ kind: 'tick-posted', tick });
    messages.add({ label, run: take, priority });
  });
  alarms.set(key, alarm);
}

function show({ runtime }: Call, control: number, part: keyof ControlState, value: ControlState[typeof part]): void {
  runtime.record({ kind: 'control-changed', control, change: { [part]: value }, at: runtime.here });
}

const threadMembers = [
  hidden('public static bool Exists()', ({ runtime }) => runtime.host instanceof UiHost),
  hidden('public static bool IsCurrent()', (call) => uiOf(call).isCurrent),
  hidden('public static Thread Owner()', (call) => threadObjectOf(call.runtime, uiOf(call).holder)),
  hidden('public static Exception Refusal(string what)', (_, what: string) => {
    throw unsupported(what);
  }),
  hidden('public static void NoteTrespass(string member)', ({ runtime }, member: string) =>
    runtime.record({ kind: 'cross-thread-access', member, at: runtime.here }),
  ),
  hidden('public static void Use(object shared, bool isWrite)', ({ runtime }, shared: ObjectValue, isWrite: boolean) =>
    runtime.step(shared, isWrite ? 'write' : 'read'),
  ),
  hidden('public static void Block(string call, int ms)', ({ runtime }, name: string, ms: number) =>
    runtime.sleep(ms, name),
  ),
];

const messageMembers = [
  hidden(
    'public static Task<T> Queue<T>(string label, Func<T> work, int priority, object via, bool keepsException)',
    queue,
  ),
  hidden(
    'public static object Send(string label, Func<object> work, int priority, object via, bool failsOnUiThread)',
    send,
  ),
  hidden('public static object Call(Delegate method, object[] args)', callWith),
  hidden('public static void Loop(string call, object key)', (call, name: string, key: ObjectValue) =>
    uiOf(call).nestLoop(name, key, () => (key instanceof TaskObject ? key.isCompleted : stateOf(call).ended.has(key))),
  ),
  hidden(
    'public static void SetEnded(object key, bool hasEnded)',
    function* (call, key: ObjectValue, hasEnded: boolean) {
      yield* call.runtime.sync(key);
      stateOf(call).ended[hasEnded ? 'add' : 'delete'](key);
      call.runtime.wake(key);
    },
  ),
  hidden('public static void Drain(string call)', (call, name: string) => uiOf(call).drain(name)),
  hidden('public static void Rescue(Func<Exception, bool> handler)', (call, handler: DelegateValue) => {
    uiOf(call).rescuers.push((exception) => call.vm.invoke(handler, exception));
  }),
  hidden(
    'public static void After(object key, int ms, string label, Action work, int priority)',
    (call, key: ObjectValue, ms: number, label: string, work: DelegateValue, priority: number) =>
      arm(
        call,
        key,
        label,
        () => call.vm.invoke(work),
        priority,
        (ring) => call.runtime.clock.setAlarm(Math.max(1, ms), ring),
      ),
  ),
  hidden(
    'public static void WhenUserIsDone(object key, Action close)',
    (call, key: ObjectValue, close: DelegateValue) =>
      arm(
        call,
        key,
        'closing the window',
        () => call.vm.invoke(close),
        priorities.Input,
        (ring) => uiOf(call).user.whenIdle(ring),
      ),
  ),
  hidden('public static void Cancel(object key)', cancel),
];

const screenMembers = [
  hidden('public static int Create(string look, string type)', (call, look: ControlKind, type: string) => {
    const control = ++stateOf(call).controls;
    call.runtime.record({ kind: 'control-created', control, look, type, at: call.runtime.here });
    return control;
  }),
  ...['string', 'bool', 'double'].map((type) =>
    hidden(`public static void Show(int control, string part, ${type} value)`, show),
  ),
  hidden(
    'public static void Splice(int control, int index, int removed, string added)',
    ({ runtime }, control: number, index: number, removed: number, item: string | null) =>
      runtime.record({
        kind: 'items-changed',
        control,
        index,
        removed,
        added: item === null ? [] : [item],
        at: runtime.here,
      }),
  ),
  hidden('public static void Draw(int control)', ({ runtime }, control: number) =>
    runtime.record({ kind: 'control-drawn', control }),
  ),
  hidden('public static void CountWindow(bool isOpen)', (call, isOpen: boolean) => uiOf(call).user.countWindow(isOpen)),
  hidden(
    'public static void Click(int control, string name, int afterMs)',
    (call, control: number, name: string | null, afterMs: number) => uiOf(call).user.click(name ?? control, afterMs),
  ),
  hidden(
    'public static void NoteTaken(int click, int control, string result)',
    (call, click: number, control: number, result: ClickResult) => uiOf(call).user.noteTaken(click, control, result),
  ),
];

export const uiSeam = defineType('AwaitLab', 'internal static class Ui', '', [
  ...threadMembers,
  ...messageMembers,
  ...screenMembers,
]);
