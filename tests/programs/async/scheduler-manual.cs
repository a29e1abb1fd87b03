var scheduler = new Manual();
var factory = new TaskFactory(scheduler);
string Current() => TaskScheduler.Current == scheduler ? "manual" : "default";
Task task = factory.StartNew(async () =>
{
    Console.WriteLine("body on " + Current());
    _ = Task.Factory.StartNew(() => Console.WriteLine("child on " + Current()));
    await Task.Yield();
    Console.WriteLine("resumed on " + Current());
}).Unwrap();
_ = factory.StartNew(() => Console.WriteLine("hidden: " + Current()), TaskCreationOptions.HideScheduler);
Console.WriteLine("main on " + Current());
scheduler.RunAll();
Console.WriteLine(task.Status);

class Manual : TaskScheduler
{
    readonly Queue<Task> queue = new();
    protected override void QueueTask(Task task) { Console.WriteLine("queued"); queue.Enqueue(task); }
    protected override bool TryExecuteTaskInline(Task task, bool wasQueued) => false;
    protected override IEnumerable<Task> GetScheduledTasks() => queue;
    public void RunAll() { while (queue.Count > 0) TryExecuteTask(queue.Dequeue()); }
}
