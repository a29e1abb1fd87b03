import type { Timer } from '../../runtime/clock';
import { send } from '../../runtime/hosts/host';
import { normalPriority, UiHost } from '../../runtime/hosts/ui-host';
import { asyncFailure } from '../../runtime/tasks/failures';
import { TaskObject } from '../../runtime/tasks/task';
import type { Routine } from '../../vm/routine';
import { type ArrayValue, type DelegateValue, ObjectValue, type Value } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { invalidOperation, required, unsupported } from '../errors';
import { returnedType } from '../tasks/starting';
import { flowing, sendPriority } from './contexts';

const namespace = 'System.Windows.Threading';

const priorities = {
  Invalid: -1,
  Inactive: 0,
  SystemIdle: 1,
  ApplicationIdle: 2,
  ContextIdle: 3,
  Background: 4,
  Input: 5,
  Loaded: 6,
  Render: 7,
  DataBind: 8,
  Normal: normalPriority,
  Send: sendPriority,
};

/** The controls work under every host that has a UI thread. */
export function uiOf({ runtime }: Call): UiHost {
  if (runtime.host instanceof UiHost) return runtime.host;
  throw unsupported(`windows and controls under the ${runtime.hostName} host, which has no UI thread`);
}

export function verifyAccess(call: Call, member: string): void {
  const { runtime, vm } = call;
  if (uiOf(call).holder === runtime.thread) return;
  runtime.record({ kind: 'cross-thread-access', member, at: runtime.here });
  throw invalidOperation(vm, 'The calling thread cannot access this object because a different thread owns it.');
}

function checkedPriority(priority: number): number {
  if (priority <= priorities.Inactive || priority > priorities.Send)
    throw unsupported('a DispatcherPriority below SystemIdle');
  return priority;
}

/** A delegate of any type, as a callback that gives an `object`. */
function dynamicCallback(call: Call, method: DelegateValue | null, args: ArrayValue | null): () => Routine {
  const { vm } = call;
  const delegate = required(vm, method, 'method');
  const given = args?.items ?? [];
  const signature = delegate.type.definition.membersNamed('Invoke')[0];
  if (signature.kind !== 'method' || signature.parameters.length !== given.length) {
    throw unsupported('giving the dispatcher a delegate with the wrong number of arguments');
  }
  const { parameters, returnType } = delegate.type.method(signature);
  const run = flowing(call, delegate, ...given.map((value, index) => vm.cast(value, parameters[index].type.erased)));
  return function* () {
    const result = yield* run();
    return returnType.keyword === 'void' ? null : vm.box(result, returnType.erased);
  };
}

function invoke(call: Call, run: () => Routine, priority: number): Routine {
  const ui = uiOf(call);
  if (ui.holder === call.runtime.thread && priority !== priorities.Send) {
    throw unsupported('Dispatcher.Invoke with a priority on the UI thread itself, which runs a nested message loop');
  }
  return send(call.runtime, ui, 'Dispatcher.Invoke', run, checkedPriority(priority));
}

/** `InvokeAsync` keeps an exception in the task. After `BeginInvoke` it is unhandled on the UI thread. */
function* enqueue(call: Call, run: () => Routine, priority: number, keepsException: boolean): Routine<TaskObject> {
  const { runtime, vm } = call;
  const ui = uiOf(call);
  const label = keepsException ? 'Dispatcher.InvokeAsync' : 'Dispatcher.BeginInvoke';
  const task = runtime.tasks.track(new TaskObject(returnedType(call)), { kind: 'delegate', call: label });
  task.queuedOn = () => ({ kind: 'ui', holder: ui.holder.id });
  function* handle(): Routine<void> {
    task.queuedOn = undefined;
    task.runningOn = runtime.thread;
    const ended = keepsException ? yield* vm.attempt(run()) : { ok: true as const, value: yield* run() };
    task.runningOn = undefined;
    yield* runtime.tasks.complete(
      task,
      ended.ok ? { kind: 'succeeded', value: ended.value ?? null } : asyncFailure(runtime, ended.exception),
    );
  }
  yield* ui.post(label, handle, checkedPriority(priority));
  return task;
}

const invokeDoc = 'Runs it on the UI thread, and blocks until it has run.';
const queueDoc = 'Queues it for the UI thread, and returns at once.';
const priority = 'DispatcherPriority priority';

const dispatcher = defineType(namespace, 'public sealed class Dispatcher', 'The message queue of the UI thread.', [
  hidden('private Dispatcher() { }'),
  hidden('internal static readonly Dispatcher Only = new Dispatcher();'),
  hidden('private static void RequireUiThread()', (call) => {
    if (uiOf(call).holder !== call.runtime.thread)
      throw unsupported('a second Dispatcher, on another thread than the UI thread');
  }),
  member(
    'public static Dispatcher CurrentDispatcher { get { RequireUiThread(); return Only; } }',
    'The dispatcher of this thread.',
  ),
  member(
    'public bool CheckAccess()',
    'Whether this is the UI thread.',
    (call) => uiOf(call).holder === call.runtime.thread,
  ),
  member('public void VerifyAccess()', 'Throws unless this is the UI thread.', (call) =>
    verifyAccess(call, 'VerifyAccess'),
  ),
  ...['', `, ${priority}`].flatMap((tail) => {
    const level = tail ? 'priority' : 'DispatcherPriority.Normal';
    const body = (call: Call, _: Value, callback: DelegateValue | null, given = priorities.Send): Routine =>
      invoke(call, flowing(call, required(call.vm, callback, 'callback')), given);
    return [
      member(`public void Invoke(Action callback${tail})`, invokeDoc, body),
      member(`public TResult Invoke<TResult>(Func<TResult> callback${tail})`, invokeDoc, body),
      member(
        `public DispatcherOperation InvokeAsync(Action callback${tail}) => new DispatcherOperation(Queue<object>(callback, ${level}));`,
        queueDoc,
      ),
      member(
        `public DispatcherOperation<TResult> InvokeAsync<TResult>(Func<TResult> callback${tail}) => new DispatcherOperation<TResult>(Queue<TResult>(callback, ${level}));`,
        queueDoc,
      ),
      member(
        `public DispatcherOperation BeginInvoke(Delegate method${tail}, params object[] args) => new DispatcherOperation(Begin(method, args, ${level}));`,
        queueDoc,
      ),
    ];
  }),
  member(
    `public DispatcherOperation BeginInvoke(${priority}, Delegate method) => new DispatcherOperation(Begin(method, null, priority));`,
    queueDoc,
  ),
  member(
    'public object Invoke(Delegate method, params object[] args)',
    invokeDoc,
    (call, _: Value, method: DelegateValue | null, args: ArrayValue | null) =>
      invoke(call, dynamicCallback(call, method, args), priorities.Send),
  ),
  member(
    `public object Invoke(${priority}, Delegate method)`,
    invokeDoc,
    (call, _: Value, given: number, method: DelegateValue | null) =>
      invoke(call, dynamicCallback(call, method, null), given),
  ),
  hidden(
    `private static Task<T> Queue<T>(Delegate callback, ${priority})`,
    (call, callback: DelegateValue | null, given: number) =>
      enqueue(call, flowing(call, required(call.vm, callback, 'callback')), given, true),
  ),
  hidden(
    `private static Task<object> Begin(Delegate method, object[] args, ${priority})`,
    (call, method: DelegateValue | null, args: ArrayValue | null, given: number) =>
      enqueue(call, dynamicCallback(call, method, args), given, false),
  ),
]);

class TimerObject extends ObjectValue {
  intervalTicks = 0n;
  /** Stands for the present run of ticks. A tick of an earlier one is dropped. */
  series: { timer?: Timer } | undefined;
}

function stopTimer({ runtime }: Call, self: TimerObject): void {
  runtime.scheduler.touch(self, 'write');
  self.series?.timer?.cancel();
  self.series = undefined;
}

/** The next interval begins when a tick has been handled. */
function restartTimer(call: Call, self: TimerObject): void {
  const { runtime, vm } = call;
  const ui = uiOf(call);
  stopTimer(call, self);
  const series: TimerObject['series'] = {};
  function* tick(): Routine<void> {
    yield* runtime.step(self, 'read');
    if (self.series !== series) return;
    yield* vm.call(vm.findMethod(call.method.owner, 'RaiseTick', 0), self);
    if (self.series === series) restartTimer(call, self);
  }
  const intervalMs = Math.max(1, Number(self.intervalTicks / 10_000n));
  series.timer = runtime.clock.setAlarm(intervalMs, () =>
    ui.enqueue('DispatcherTimer.Tick', tick, priorities.Background),
  );
  self.series = series;
}

const timer = defineType(
  namespace,
  'public class DispatcherTimer',
  'Raises an event on the UI thread at intervals, when that thread is free.',
  [
    member('public DispatcherTimer()', 'Makes one that is not running.', (call) => {
      if (uiOf(call).holder !== call.runtime.thread)
        throw unsupported('a DispatcherTimer made on another thread than the UI thread');
    }),
    member('public event EventHandler Tick;', 'Raised after each interval.'),
    hidden('private void RaiseTick() { Tick?.Invoke(this, EventArgs.Empty); }'),
    member(
      'public TimeSpan Interval { get; set; }',
      'The time from the end of one tick to the next.',
      (_, self: TimerObject) => self.intervalTicks,
      (call, self: TimerObject, ticks: bigint) => {
        if (ticks < 0n) throw unsupported('a negative DispatcherTimer.Interval');
        self.intervalTicks = ticks;
        if (self.series) restartTimer(call, self);
      },
    ),
    hidden('private bool IsRunning()', (_, self: TimerObject) => self.series !== undefined),
    member(
      'public bool IsEnabled { get => IsRunning(); set { if (value) Start(); else Stop(); } }',
      'Whether it is running.',
    ),
    member('public void Start()', 'Starts it.', (call, self: TimerObject) => {
      if (!self.series) restartTimer(call, self);
    }),
    member('public void Stop()', 'Stops it.', stopTimer),
  ],
  { allocate: (type) => new TimerObject(type) },
);

export const dispatcherTypes: readonly NativeType[] = [
  dispatcher,
  timer,
  defineEnum(namespace, 'public enum DispatcherPriority', 'Which messages go first.', priorities),
  defineType(namespace, 'public abstract class DispatcherObject', 'An object that belongs to the UI thread.', [
    member('public Dispatcher Dispatcher => System.Windows.Threading.Dispatcher.Only;', 'The queue of its thread.'),
    member('public bool CheckAccess() => Dispatcher.CheckAccess();', 'Whether this thread may use it.'),
    member('public void VerifyAccess() { Dispatcher.VerifyAccess(); }', 'Throws unless this thread may use it.'),
  ]),
  defineType(
    namespace,
    'public class DispatcherOperation',
    'Work that was queued for the UI thread. It can be awaited.',
    [
      hidden('internal DispatcherOperation(Task task) { Task = task; }'),
      member('public Task Task { get; }', 'Ends when the work has run.'),
      member('public TaskAwaiter GetAwaiter() => Task.GetAwaiter();', 'What `await` uses.'),
    ],
  ),
  defineType(namespace, 'public class DispatcherOperation<TResult> : DispatcherOperation', 'Such work with a result.', [
    hidden('internal DispatcherOperation(Task<TResult> task) : base(task) { Task = task; }'),
    member('public new Task<TResult> Task { get; }', 'Gives the result when the work has run.'),
    member('public new TaskAwaiter<TResult> GetAwaiter() => Task.GetAwaiter();', 'What `await` uses.'),
  ]),
];
