var context = new Manual();
SynchronizationContext.SetSynchronizationContext(context);
var progress = new Progress<int>(percent => Console.WriteLine(percent + "%"));
progress.ProgressChanged += (_, percent) => Console.WriteLine("event " + percent);
static void Work(IProgress<int>? progress) { for (int i = 50; i <= 100; i += 50) progress?.Report(i); }
Task.Run(() => Work(progress)).Wait();
Work(null);
Console.WriteLine("work finished first");
context.Posts.ForEach(post => post());

class Manual : SynchronizationContext
{
    public List<Action> Posts { get; } = [];
    public override void Post(SendOrPostCallback d, object? state) => Posts.Add(() => d(state));
}
