/** The two ways in which code says where work runs: `SynchronizationContext` and `TaskScheduler`. */
import { tryExecute } from '../../runtime/tasks/delegate-task';
import { SchedulerObject, type TaskObject } from '../../runtime/tasks/task';
import type { ObjectValue } from '../../vm/values';
import { defineType, hidden, member, type NativeType } from '../declare';
import { invalidOperation } from '../errors';
import { threadingNamespace } from './cancellation';
import { tasksNamespace } from './enums';

const synchronizationContext = defineType(
  threadingNamespace,
  'public class SynchronizationContext',
  'A place to run code, such as a UI thread. `await` returns to the current one.',
  [
    member('public SynchronizationContext() { }', 'Makes one that posts to the pool.'),
    member(
      'public static SynchronizationContext Current { get; }',
      'This thread’s context, or null.',
      ({ runtime }) => runtime.thread.context,
    ),
    member(
      'public static void SetSynchronizationContext(SynchronizationContext syncContext)',
      'Sets this thread’s context.',
      ({ runtime }, context: ObjectValue | null) => {
        runtime.thread.context = context;
      },
    ),
    member(
      'public virtual void Post(SendOrPostCallback d, object state) { ThreadPool.QueueUserWorkItem(given => d(given), state); }',
      'Has the callback run there later, and returns at once.',
    ),
    member(
      'public virtual void Send(SendOrPostCallback d, object state) { d(state); }',
      'Runs the callback there, and waits for it.',
    ),
    member('public virtual void OperationStarted() { }', 'Called when an `async void` method begins.'),
    member('public virtual void OperationCompleted() { }', 'Called when an `async void` method ends.'),
    member('public virtual SynchronizationContext CreateCopy() => new SynchronizationContext();', 'Another like it.'),
  ],
);

const unobservedArguments = defineType(
  tasksNamespace,
  'public class UnobservedTaskExceptionEventArgs : EventArgs',
  'The exception of a task that nobody looked at.',
  [
    member(
      'public UnobservedTaskExceptionEventArgs(AggregateException exception) { Exception = exception; }',
      'Makes one.',
    ),
    member('public AggregateException Exception { get; }', 'What the task failed with.'),
    member('public bool Observed { get; private set; }', 'Whether a handler has dealt with it.'),
    member('public void SetObserved() { Observed = true; }', 'Says that it has been dealt with.'),
  ],
);

const taskScheduler = defineType(
  tasksNamespace,
  'public abstract class TaskScheduler',
  'Decides when and on which thread a task’s delegate runs.',
  [
    member('protected TaskScheduler() { }', 'Makes one.'),
    member(
      'public static TaskScheduler Default { get; }',
      'The thread pool.',
      ({ runtime }) => runtime.tasks.defaultScheduler,
    ),
    member(
      'public static TaskScheduler Current { get; }',
      'That of the running task, or else the pool.',
      ({ runtime }) => runtime.tasks.currentScheduler,
    ),
    member(
      `public static TaskScheduler FromCurrentSynchronizationContext() => new SynchronizationContextTaskScheduler(
        SynchronizationContext.Current ?? throw new InvalidOperationException("The current SynchronizationContext may not be used as a TaskScheduler."));`,
      'A scheduler that posts to the current context.',
    ),
    member('public int Id { get; }', 'A number that tells it from others.', ({ runtime }, self: SchedulerObject) =>
      runtime.tasks.idOfScheduler(self),
    ),
    member('public virtual int MaximumConcurrencyLevel => int.MaxValue;', 'How many tasks it runs at once.'),
    hidden('internal static EventHandler<UnobservedTaskExceptionEventArgs> UnobservedHandlers'),
    member(
      'public static event EventHandler<UnobservedTaskExceptionEventArgs> UnobservedTaskException { add => UnobservedHandlers += value; remove => UnobservedHandlers -= value; }',
      'Raised when GC.Collect finds a failed task that nobody looked at.',
    ),
    member('protected abstract void QueueTask(Task task)', 'Takes a task to run later.'),
    member(
      'protected abstract bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued)',
      'Asked whether a task may run on this thread now.',
    ),
    member('protected abstract IEnumerable<Task> GetScheduledTasks()', 'For debuggers.'),
    member('protected virtual bool TryDequeue(Task task) => false;', 'Takes a task back.'),
    member(
      'protected bool TryExecuteTask(Task task)',
      'Runs the task here, unless it has run.',
      ({ runtime, vm }, self: SchedulerObject, task: TaskObject | null) => {
        if (task?.work?.scheduler === self) return tryExecute(runtime, task);
        throw invalidOperation(
          vm,
          'ExecuteTask may not be called for a task which was previously queued to a different TaskScheduler.',
        );
      },
    ),
  ],
  { allocate: (type) => new SchedulerObject(type) },
);

const contextScheduler = defineType(
  tasksNamespace,
  'internal sealed class SynchronizationContextTaskScheduler : TaskScheduler',
  '',
  [
    hidden('private readonly SynchronizationContext context;'),
    hidden('public SynchronizationContextTaskScheduler(SynchronizationContext context) { this.context = context; }'),
    hidden('public override int MaximumConcurrencyLevel => 1;'),
    hidden('protected override void QueueTask(Task task) { context.Post(_ => TryExecuteTask(task), null); }'),
    hidden(
      'protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => SynchronizationContext.Current == context && TryExecuteTask(task);',
    ),
    hidden('protected override IEnumerable<Task> GetScheduledTasks() => null;'),
  ],
);

const progress = defineType(
  'System',
  'public class Progress<T> : IProgress<T>',
  'Posts each report to the context on which it was made.',
  [
    hidden(
      'private readonly SynchronizationContext context = SynchronizationContext.Current ?? new SynchronizationContext();',
    ),
    hidden('private readonly Action<T> handler;'),
    member('public Progress() { }', 'Makes one that raises its event.'),
    member(
      'public Progress(Action<T> handler) { this.handler = handler ?? throw new ArgumentNullException("handler"); }',
      'Makes one that calls the handler.',
    ),
    member('public event EventHandler<T> ProgressChanged;', 'Raised for each report.'),
    member(
      `protected virtual void OnReport(T value) {
      if (handler != null || ProgressChanged != null) context.Post(_ => Deliver(value), null);
    }`,
      'Posts a report.',
    ),
    hidden(
      'private void Deliver(T value) { EventHandler<T> changed = ProgressChanged; handler?.Invoke(value); changed?.Invoke(this, value); }',
    ),
    hidden('void IProgress<T>.Report(T value) { OnReport(value); }'),
  ],
);

export const contextTypes: readonly NativeType[] = [
  synchronizationContext,
  defineType(
    threadingNamespace,
    'public delegate void SendOrPostCallback(object state)',
    'What a context is given to run.',
  ),
  taskScheduler,
  // The runtime queues to the pool itself, so nothing calls this class's members.
  defineType(tasksNamespace, 'internal abstract class ThreadPoolTaskScheduler : TaskScheduler', ''),
  contextScheduler,
  unobservedArguments,
  defineType('System', 'public interface IProgress<in T>', 'Takes reports of progress.', [
    member('void Report(T value)', 'Reports progress.'),
  ]),
  progress,
];
