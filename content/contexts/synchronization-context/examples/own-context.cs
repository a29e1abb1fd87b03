using System.Collections.Concurrent;

var queue = new BlockingCollection<Action>();
Thread.CurrentThread.Name = "loop";
SynchronizationContext.SetSynchronizationContext(new LoopContext(queue));

queue.Add(async () =>
{
    Console.WriteLine($"Before the await: {Where()}");
    await Task.Delay(300);
    Console.WriteLine($"After the await: {Where()}");
    queue.CompleteAdding();
});
foreach (Action message in queue.GetConsumingEnumerable()) message();

static string Where() => Thread.CurrentThread.Name == "loop" ? "loop" : "pool";

class LoopContext(BlockingCollection<Action> queue) : SynchronizationContext
{
    public override void Post(SendOrPostCallback callback, object state)
    {
        Console.WriteLine("  Post is called");
        queue.Add(() => callback(state));
    }
}
