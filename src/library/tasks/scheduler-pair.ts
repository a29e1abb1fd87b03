import { defineType, hidden, member, type NativeType } from '../declare';
import { tasksNamespace } from './enums';

const side = defineType(tasksNamespace, 'internal sealed class ConcurrentExclusiveTaskScheduler : TaskScheduler', '', [
  hidden('private readonly ConcurrentExclusiveSchedulerPair pair;'),
  hidden('private readonly int limit;'),
  hidden('public readonly Queue<Task> Waiting = new Queue<Task>();'),
  hidden('public int Workers;'),
  hidden(
    'public ConcurrentExclusiveTaskScheduler(ConcurrentExclusiveSchedulerPair pair, int limit) { this.pair = pair; this.limit = limit; }',
  ),
  hidden('public override int MaximumConcurrencyLevel => limit;'),
  hidden('protected override void QueueTask(Task task) { pair.Add(this, task); }'),
  hidden(
    'protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => pair.IsServing(this) && TryExecuteTask(task);',
  ),
  hidden('protected override IEnumerable<Task> GetScheduledTasks() => null;'),
  hidden('public void Execute(Task task) { TryExecuteTask(task); }'),
]);

const pair = defineType(
  tasksNamespace,
  'public class ConcurrentExclusiveSchedulerPair',
  'Two schedulers: tasks on one may overlap, and a task on the other runs alone.',
  [
    hidden('private readonly object gate = new object();'),
    hidden('private readonly TaskScheduler target;'),
    hidden('private readonly ConcurrentExclusiveTaskScheduler concurrent;'),
    hidden('private readonly ConcurrentExclusiveTaskScheduler exclusive;'),
    hidden('private readonly Dictionary<Thread, TaskScheduler> served = new Dictionary<Thread, TaskScheduler>();'),
    hidden(
      'private readonly TaskCompletionSource completion = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);',
    ),
    hidden('private bool isCompleting;'),
    member(
      'public ConcurrentExclusiveSchedulerPair() : this(TaskScheduler.Default, -1) { }',
      'Makes one that runs its tasks on the pool.',
    ),
    member(
      'public ConcurrentExclusiveSchedulerPair(TaskScheduler taskScheduler) : this(taskScheduler, -1) { }',
      'Makes one on a scheduler.',
    ),
    member(
      `public ConcurrentExclusiveSchedulerPair(TaskScheduler taskScheduler, int maxConcurrencyLevel) {
        target = taskScheduler ?? throw new ArgumentNullException("taskScheduler");
        if (maxConcurrencyLevel != -1) ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxConcurrencyLevel, "maxConcurrencyLevel");
        int limit = Math.Min(maxConcurrencyLevel == -1 ? int.MaxValue : maxConcurrencyLevel, target.MaximumConcurrencyLevel);
        concurrent = new ConcurrentExclusiveTaskScheduler(this, limit);
        exclusive = new ConcurrentExclusiveTaskScheduler(this, 1);
      }`,
      'Makes one with a limit on the tasks that overlap.',
    ),
    member('public TaskScheduler ConcurrentScheduler => concurrent;', 'Its tasks may overlap each other.'),
    member('public TaskScheduler ExclusiveScheduler => exclusive;', 'Its tasks run alone, and go first.'),
    member('public Task Completion => completion.Task;', 'Ends after `Complete`, once every task has run.'),
    member('public void Complete() { lock (gate) { isCompleting = true; StartWorkers(); } }', 'Refuses further tasks.'),
    hidden(`internal void Add(ConcurrentExclusiveTaskScheduler side, Task task) {
      lock (gate) {
        if (isCompleting) throw new InvalidOperationException("ConcurrentExclusiveTaskScheduler");
        side.Waiting.Enqueue(task);
        StartWorkers();
      }
    }`),
    hidden(`internal bool IsServing(TaskScheduler side) {
      lock (gate) return served.TryGetValue(Thread.CurrentThread, out TaskScheduler current) && current == side;
    }`),
    hidden(`private void StartWorkers() {
      if (exclusive.Workers > 0) return;
      if (exclusive.Waiting.Count > 0) {
        if (concurrent.Workers == 0) StartWorker(exclusive);
        return;
      }
      for (int left = concurrent.Waiting.Count; left > 0 && concurrent.Workers < concurrent.MaximumConcurrencyLevel; left--) StartWorker(concurrent);
      if (isCompleting && concurrent.Workers == 0) completion.TrySetResult();
    }`),
    hidden(`private void StartWorker(ConcurrentExclusiveTaskScheduler side) {
      side.Workers++;
      if (target == TaskScheduler.Default) ThreadPool.UnsafeQueueUserWorkItem(_ => Serve(side), null);
      else new Task(() => Serve(side), TaskCreationOptions.DenyChildAttach).Start(target);
    }`),
    hidden(`private void Serve(ConcurrentExclusiveTaskScheduler side) {
      while (true) {
        Task next;
        lock (gate) {
          if (side.Waiting.Count == 0 || (side == concurrent && exclusive.Waiting.Count > 0)) {
            served.Remove(Thread.CurrentThread);
            side.Workers--;
            StartWorkers();
            return;
          }
          served[Thread.CurrentThread] = side;
          next = side.Waiting.Dequeue();
        }
        side.Execute(next);
      }
    }`),
  ],
);

export const schedulerPairTypes: readonly NativeType[] = [pair, side];
