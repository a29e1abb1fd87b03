import { priorities } from '../../../runtime/hosts/message-queue';
import { defineEnum, defineType, hidden, member, type NativeType } from '../../declare';

const namespace = 'System.Windows.Threading';

const invokeDoc = 'Runs it on the UI thread, and blocks until it has run.';
const oldInvokeDoc = `${invokeDoc} Its exception is unhandled on the UI thread.`;
const queueDoc = 'Queues it for the UI thread, and returns at once.';
const priority = 'DispatcherPriority priority';

const access = [
  hidden('private Dispatcher() { }'),
  hidden('internal static readonly Dispatcher Only = new Dispatcher();'),
  member(
    'public static Dispatcher CurrentDispatcher => Ui.IsCurrent() ? Only : throw Ui.Refusal("a second Dispatcher, on another thread than the UI thread");',
    'The dispatcher of this thread.',
  ),
  member('public Thread Thread => Ui.Owner();', 'The UI thread.'),
  member('public bool CheckAccess() => Ui.IsCurrent();', 'Whether this is the UI thread.'),
  member('public void VerifyAccess() { Verify("VerifyAccess"); }', 'Throws unless this is the UI thread.'),
  hidden(`internal static void Verify(string member) {
    if (Ui.IsCurrent()) return;
    Ui.NoteTrespass(member);
    throw new InvalidOperationException("The calling thread cannot access this object because a different thread owns it.");
  }`),
  hidden(`internal static int Level(${priority}) =>
    priority > DispatcherPriority.Inactive && priority <= DispatcherPriority.Send
      ? (int)priority
      : throw Ui.Refusal("a DispatcherPriority below SystemIdle");`),
];

const typedCalls = ['', `, ${priority}`].flatMap((tail) => {
  const [sent, queued] = tail ? ['Level(priority)', 'Level(priority)'] : [priorities.Send, priorities.Normal];
  const check = 'if (callback == null) throw new ArgumentNullException("callback");';
  const action = '() => { callback(); return null; }';
  return [
    member(
      `public void Invoke(Action callback${tail}) { ${check} Ui.Send("Dispatcher.Invoke", ${action}, ${sent}, null, false); }`,
      invokeDoc,
    ),
    member(
      `public TResult Invoke<TResult>(Func<TResult> callback${tail}) { ${check} return (TResult)Ui.Send("Dispatcher.Invoke", () => callback(), ${sent}, null, false); }`,
      invokeDoc,
    ),
    member(
      `public DispatcherOperation InvokeAsync(Action callback${tail}) {
        ${check} return new DispatcherOperation(Ui.Queue<object>("Dispatcher.InvokeAsync", ${action}, ${queued}, null, true));
      }`,
      queueDoc,
    ),
    member(
      `public DispatcherOperation<TResult> InvokeAsync<TResult>(Func<TResult> callback${tail}) {
        ${check} return new DispatcherOperation<TResult>(Ui.Queue("Dispatcher.InvokeAsync", callback, ${queued}, null, true));
      }`,
      queueDoc,
    ),
  ];
});

const cancellableCalls = [
  { result: 'DispatcherOperation', generic: '', type: 'Action', run: 'callback();' },
  { result: 'DispatcherOperation<TResult>', generic: '<TResult>', type: 'Func<TResult>', run: 'return callback();' },
].map(({ result, generic, type, run }) =>
  member(
    `public ${result} InvokeAsync${generic}(${type} callback, ${priority}, CancellationToken cancellationToken) =>
      InvokeAsync(() => { if (cancellationToken.IsCancellationRequested) throw new TaskCanceledException(); ${run} }, priority);`,
    'Queues it for the UI thread. It is skipped if the token has been cancelled by its turn.',
  ),
);

const untypedCalls = [
  ...[
    { parameters: 'Delegate method, params object[] args', passed: 'method, args, DispatcherPriority.Normal' },
    { parameters: `Delegate method, ${priority}, params object[] args`, passed: 'method, args, priority' },
    { parameters: `${priority}, Delegate method`, passed: 'method, null, priority' },
    { parameters: `${priority}, Delegate method, object arg`, passed: 'method, new object[] { arg }, priority' },
  ].flatMap(({ parameters, passed }) => [
    member(`public DispatcherOperation BeginInvoke(${parameters}) => Begin(${passed});`, queueDoc),
    member(`public object Invoke(${parameters}) => Send(${passed});`, oldInvokeDoc),
  ]),
  hidden(`private static DispatcherOperation Begin(Delegate method, object[] args, ${priority}) {
    if (method == null) throw new ArgumentNullException("method");
    return new DispatcherOperation(Ui.Queue("Dispatcher.BeginInvoke", () => Ui.Call(method, args), Level(priority), null, false));
  }`),
  hidden(`private static object Send(Delegate method, object[] args, ${priority}) {
    if (method == null) throw new ArgumentNullException("method");
    return Ui.Send("Dispatcher.Invoke", () => Ui.Call(method, args), Level(priority), null, true);
  }`),
];

const loops = [
  member(
    `public static void PushFrame(DispatcherFrame frame) {
      if (frame == null) throw new ArgumentNullException("frame");
      if (!Ui.IsCurrent()) throw new InvalidOperationException("Objects must be created by the same thread.");
      Ui.Loop("Dispatcher.PushFrame", frame);
    }`,
    'Takes messages here, inside the current one, until the frame is told not to continue.',
  ),
  member(
    'public static DispatcherPriorityAwaitable Yield() => Yield(DispatcherPriority.Background);',
    'Awaiting it lets input and every more urgent message go first.',
  ),
  member(
    `public static DispatcherPriorityAwaitable Yield(${priority}) => Ui.IsCurrent()
      ? new DispatcherPriorityAwaitable(Level(priority))
      : throw new InvalidOperationException("The thread calling Dispatcher.Yield does not have a current Dispatcher.");`,
    'Awaiting it queues the rest of the method at a priority.',
  ),
];

const failures = [
  hidden('private DispatcherUnhandledExceptionEventHandler unhandled;'),
  hidden('private bool isRescuing;'),
  member(
    `public event DispatcherUnhandledExceptionEventHandler UnhandledException {
      add { if (!isRescuing) Ui.Rescue(Offer); isRescuing = true; unhandled += value; }
      remove { unhandled -= value; }
    }`,
    'Raised when a message lets an exception out. Unless it is marked as handled, the process ends.',
  ),
  hidden(`private bool Offer(Exception exception) {
    var e = new DispatcherUnhandledExceptionEventArgs(exception);
    unhandled?.Invoke(this, e);
    return e.Handled;
  }`),
];

const timer = defineType(
  namespace,
  'public class DispatcherTimer',
  'Raises an event on the UI thread at intervals, when that thread is free.',
  [
    hidden('private readonly int level;'),
    hidden('private TimeSpan interval;'),
    hidden('private bool isEnabled;'),
    hidden('private bool isArmed;'),
    member('public DispatcherTimer() : this(DispatcherPriority.Background) { }', 'Makes one that is not running.'),
    member(
      `public DispatcherTimer(${priority}) : this(priority, Ui.IsCurrent() ? Dispatcher.Only : throw Ui.Refusal("a DispatcherTimer made on another thread than the UI thread")) { }`,
      'Makes one that ticks at a priority.',
    ),
    member(
      `public DispatcherTimer(${priority}, Dispatcher dispatcher) { level = Dispatcher.Level(priority); }`,
      'Makes one, on any thread.',
    ),
    member(
      `public DispatcherTimer(TimeSpan interval, ${priority}, EventHandler callback, Dispatcher dispatcher) : this(priority, dispatcher) {
      Interval = interval; Tick += callback; Start();
    }`,
      'Makes one and starts it.',
    ),
    member('public event EventHandler Tick;', 'Raised after each interval.'),
    member('public object Tag { get; set; }', 'Anything that you like.'),
    member(
      `public TimeSpan Interval {
      get => interval;
      set {
        if (value < TimeSpan.Zero) throw new ArgumentOutOfRangeException("value", "TimeSpan period must be greater than or equal to zero.");
        interval = value;
        if (isEnabled) Arm();
      }
    }`,
      'The time from the end of one tick to the next.',
    ),
    member(
      'public bool IsEnabled { get => isEnabled; set { if (value) Start(); else Stop(); } }',
      'Whether it is running.',
    ),
    member('public void Start() { Ui.Use(this, true); if (isEnabled) return; isEnabled = true; Arm(); }', 'Starts it.'),
    member('public void Stop() { Ui.Use(this, true); isEnabled = false; Ui.Cancel(this); }', 'Stops it.'),
    hidden(
      'private void Arm() { isArmed = true; Ui.After(this, (int)interval.TotalMilliseconds, "DispatcherTimer.Tick", Fire, level); }',
    ),
    hidden(
      'private void Fire() { isArmed = false; Tick?.Invoke(this, EventArgs.Empty); if (isEnabled && !isArmed) Arm(); }',
    ),
  ],
);

const operations = [
  defineType(
    namespace,
    'public class DispatcherOperation',
    'Work that was queued for the UI thread. It can be awaited.',
    [
      hidden('internal DispatcherOperation(Task task) { Task = task; }'),
      member('public Task Task { get; }', 'Ends when the work has run.'),
      member('public TaskAwaiter GetAwaiter() => Task.GetAwaiter();', 'What `await` uses.'),
      member(
        `public DispatcherOperationStatus Wait() {
        if (Ui.IsCurrent() && !Task.IsCompleted) Ui.Loop("DispatcherOperation.Wait", Task);
        Task.GetAwaiter().GetResult();
        return DispatcherOperationStatus.Completed;
      }`,
        'Returns once the work has run. On the UI thread it takes messages meanwhile.',
      ),
    ],
  ),
  defineType(namespace, 'public class DispatcherOperation<TResult> : DispatcherOperation', 'Such work with a result.', [
    hidden('internal DispatcherOperation(Task<TResult> task) : base(task) { Task = task; }'),
    member('public new Task<TResult> Task { get; }', 'Gives the result when the work has run.'),
    member('public new TaskAwaiter<TResult> GetAwaiter() => Task.GetAwaiter();', 'What `await` uses.'),
    member('public TResult Result { get { Wait(); return Task.Result; } }', 'Waits for the result.'),
  ]),
  defineEnum(namespace, 'public enum DispatcherOperationStatus', 'How far queued work has got.', {
    Pending: 0,
    Aborted: 1,
    Completed: 2,
    Executing: 3,
  }),
  defineType(
    namespace,
    'public delegate object DispatcherOperationCallback(object arg)',
    'Work with an argument and a result.',
  ),
  defineType(
    namespace,
    'public struct DispatcherPriorityAwaitable : INotifyCompletion',
    'What `Dispatcher.Yield` gives.',
    [
      hidden('private readonly int level;'),
      hidden('internal DispatcherPriorityAwaitable(int level) { this.level = level; }'),
      member('public DispatcherPriorityAwaitable GetAwaiter() => this;', 'What `await` uses.'),
      member('public bool IsCompleted => false;', 'Never, so that awaiting it always gives up the thread.'),
      member('public void GetResult() { }', 'Does nothing.'),
      member(
        'public void OnCompleted(Action continuation) { Ui.Queue<object>("Dispatcher.Yield", () => { continuation(); return null; }, level, null, false); }',
        'Queues the rest of the method.',
      ),
    ],
  ),
];

export const dispatcherTypes: readonly NativeType[] = [
  defineType(namespace, 'public sealed class Dispatcher', 'The message queue of the UI thread.', [
    ...access,
    ...typedCalls,
    ...cancellableCalls,
    ...untypedCalls,
    ...loops,
    ...failures,
  ]),
  timer,
  ...operations,
  defineEnum(namespace, 'public enum DispatcherPriority', 'Which messages go first.', priorities),
  defineType(namespace, 'public abstract class DispatcherObject', 'An object that belongs to the UI thread.', [
    member('public Dispatcher Dispatcher => System.Windows.Threading.Dispatcher.Only;', 'The queue of its thread.'),
    member('public bool CheckAccess() => Dispatcher.CheckAccess();', 'Whether this thread may use it.'),
    member('public void VerifyAccess() { Dispatcher.VerifyAccess(); }', 'Throws unless this thread may use it.'),
  ]),
  defineType(namespace, 'public class DispatcherFrame : DispatcherObject', 'A message loop inside a message.', [
    hidden('private bool goesOn = true;'),
    member(
      'public DispatcherFrame() { if (!Ui.IsCurrent()) throw Ui.Refusal("a DispatcherFrame on another thread than the UI thread"); }',
      'Makes one.',
    ),
    member(
      'public bool Continue { get => goesOn; set { goesOn = value; Ui.SetEnded(this, !value); } }',
      'False ends the loop. Any thread may set it.',
    ),
  ]),
  defineType(
    namespace,
    'public delegate void DispatcherUnhandledExceptionEventHandler(object sender, DispatcherUnhandledExceptionEventArgs e)',
    'Learns of an exception that a message let out.',
  ),
  defineType(
    namespace,
    'public sealed class DispatcherUnhandledExceptionEventArgs : EventArgs',
    'The data of that event.',
    [
      hidden('internal DispatcherUnhandledExceptionEventArgs(Exception exception) { Exception = exception; }'),
      member('public Exception Exception { get; }', 'What nothing caught.'),
      member('public bool Handled { get; set; }', 'True keeps the application running.'),
    ],
  ),
];
