/** The event-based pattern that came before tasks. */
import { defineType, hidden, member, type NativeType } from '../declare';

const namespace = 'System.ComponentModel';

const eventArguments = [
  defineType(namespace, 'public class CancelEventArgs : EventArgs', 'Lets a handler call something off.', [
    member('public CancelEventArgs() { }', 'Makes one.'),
    member('public bool Cancel { get; set; }', 'Whether it is called off.'),
  ]),
  defineType(namespace, 'public class DoWorkEventArgs : CancelEventArgs', 'The input and output of background work.', [
    member('public DoWorkEventArgs(object argument) { Argument = argument; }', 'Makes one.'),
    member('public object Argument { get; }', 'What RunWorkerAsync was given.'),
    member('public object Result { get; set; }', 'What the work gives back.'),
  ]),
  defineType(namespace, 'public class ProgressChangedEventArgs : EventArgs', 'A report of progress.', [
    member(
      'public ProgressChangedEventArgs(int progressPercentage, object userState) { ProgressPercentage = progressPercentage; UserState = userState; }',
      'Makes one.',
    ),
    member('public int ProgressPercentage { get; }', 'How far it has got.'),
    member('public object UserState { get; }', 'What came with the report.'),
  ]),
  defineType(namespace, 'public class AsyncCompletedEventArgs : EventArgs', 'How an operation ended.', [
    member(
      'public AsyncCompletedEventArgs(Exception error, bool cancelled, object userState) { Error = error; Cancelled = cancelled; UserState = userState; }',
      'Makes one.',
    ),
    member('public Exception Error { get; }', 'What it threw, or null.'),
    member('public bool Cancelled { get; }', 'Whether it was cancelled.'),
    member('public object UserState { get; }', 'What identifies the operation.'),
    member(
      `protected void RaiseExceptionIfNecessary() {
        if (Error != null) throw new TargetInvocationException(
          "An exception occurred during the operation, making the result invalid.  Check InnerException for exception details.", Error);
        if (Cancelled) throw new InvalidOperationException("Operation has been cancelled.");
      }`,
      'Throws unless it succeeded.',
    ),
  ]),
  defineType(
    namespace,
    'public class RunWorkerCompletedEventArgs : AsyncCompletedEventArgs',
    'How background work ended.',
    [
      hidden('private readonly object _result'),
      member(
        'public RunWorkerCompletedEventArgs(object result, Exception error, bool cancelled) : base(error, cancelled, null) { _result = result; }',
        'Makes one.',
      ),
      member(
        'public object Result { get { RaiseExceptionIfNecessary(); return _result; } }',
        'What it gave back. Throws unless it succeeded.',
      ),
      member('public new object UserState => base.UserState;', 'Always null for a BackgroundWorker.'),
    ],
  ),
];

const events = [
  ['DoWork', 'Raised on a pool thread, to do the work.'],
  ['ProgressChanged', 'Raised on the starter’s context for each report.'],
  ['RunWorkerCompleted', 'Raised on the starter’s context at the end.'],
];

const worker = defineType(
  namespace,
  'public class BackgroundWorker : IDisposable',
  'Runs work on the pool and reports back by events.',
  [
    // It outlives the work, so a report from an async handler after its first await throws (threading/worker-reports-late).
    hidden('private AsyncOperation _operation'),
    hidden('private bool _isBusy'),
    hidden('private bool _isCancelling'),
    member('public BackgroundWorker() { }', 'Makes one.'),
    ...events.flatMap(([name, doc]) => [
      member(`public event ${name}EventHandler ${name}`, doc),
      member(`protected virtual void On${name}(${name}EventArgs e) => ${name}?.Invoke(this, e);`, 'Raises the event.'),
    ]),
    member('public bool WorkerReportsProgress { get; set; }', 'Whether ReportProgress is allowed.'),
    member('public bool WorkerSupportsCancellation { get; set; }', 'Whether CancelAsync is allowed.'),
    member('public bool IsBusy => Volatile.Read(ref _isBusy);', 'Whether work is under way.'),
    member(
      'public bool CancellationPending => Volatile.Read(ref _isCancelling);',
      'Whether it has been asked to stop.',
    ),
    member('public void RunWorkerAsync() => RunWorkerAsync(null);', 'Starts the work.'),
    member(
      `public void RunWorkerAsync(object argument) {
      if (IsBusy) throw new InvalidOperationException("This BackgroundWorker is currently busy and cannot run multiple tasks concurrently.");
      Volatile.Write(ref _isBusy, true);
      Volatile.Write(ref _isCancelling, false);
      _operation = AsyncOperationManager.CreateOperation(null);
      ThreadPool.QueueUserWorkItem(_ => Work(new DoWorkEventArgs(argument)));
    }`,
      'Starts the work with an argument.',
    ),
    hidden(`private void Work(DoWorkEventArgs work) {
    Exception error = null;
    try { OnDoWork(work); } catch (Exception e) { error = e; }
    _operation.PostOperationCompleted(_ => {
      Volatile.Write(ref _isCancelling, false);
      Volatile.Write(ref _isBusy, false);
      OnRunWorkerCompleted(new RunWorkerCompletedEventArgs(work.Result, error, error == null && work.Cancel));
    }, null);
  }`),
    member(
      'public void ReportProgress(int percentProgress) => ReportProgress(percentProgress, null);',
      'Posts a report.',
    ),
    member(
      `public void ReportProgress(int percentProgress, object userState) {
      if (!WorkerReportsProgress) throw new InvalidOperationException(
        "This BackgroundWorker states that it doesn't report progress. Modify WorkerReportsProgress to state that it does report progress.");
      var report = new ProgressChangedEventArgs(percentProgress, userState);
      if (_operation == null) OnProgressChanged(report); else _operation.Post(_ => OnProgressChanged(report), null);
    }`,
      'Posts a report.',
    ),
    member(
      `public void CancelAsync() {
      if (!WorkerSupportsCancellation) throw new InvalidOperationException(
        "This BackgroundWorker states that it doesn't support cancellation. Modify WorkerSupportsCancellation to state that it does support cancellation.");
      Volatile.Write(ref _isCancelling, true);
    }`,
      'Asks the work to stop.',
    ),
    member('public void Dispose() { }', 'Does nothing.'),
  ],
);

export const backgroundWorkerTypes: readonly NativeType[] = [
  ...eventArguments,
  ...[...events.map(([name]) => name), 'AsyncCompleted'].map((name) =>
    defineType(
      namespace,
      `public delegate void ${name}EventHandler(object sender, ${name}EventArgs e)`,
      `Handles ${name}.`,
    ),
  ),
  worker,
];
