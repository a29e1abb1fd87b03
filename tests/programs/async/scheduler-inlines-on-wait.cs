var scheduler = new InlineOnly();
Task<int> task = Task.Factory.StartNew(() => 1, default, TaskCreationOptions.None, scheduler);
Console.WriteLine(task.Status + " " + task.Wait(10));
Console.WriteLine(task.Result);
new Task(() => Console.WriteLine("synchronous")).RunSynchronously(scheduler);
task.ContinueWith(_ => Console.WriteLine("continuation"), default, TaskContinuationOptions.ExecuteSynchronously, scheduler);
Console.WriteLine(scheduler.MaximumConcurrencyLevel);

class InlineOnly : TaskScheduler
{
    public override int MaximumConcurrencyLevel => 1;
    protected override void QueueTask(Task task) => Console.WriteLine("queued");
    protected override bool TryExecuteTaskInline(Task task, bool wasQueued) { Console.WriteLine("inline, queued before: " + wasQueued); return TryExecuteTask(task); }
    protected override IEnumerable<Task>? GetScheduledTasks() => null;
}
