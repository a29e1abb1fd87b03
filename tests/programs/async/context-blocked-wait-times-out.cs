using System.Collections.Concurrent;
var context = new Stalled();
SynchronizationContext.SetSynchronizationContext(context);
static async Task<int> LoadAsync(bool capture) { await Task.Delay(50).ConfigureAwait(capture); return 1; }
Task<int> stuck = LoadAsync(true);
Console.WriteLine($"{stuck.Wait(300)} {context.Posts.Count}");
Console.WriteLine(LoadAsync(false).Result + Task.Run(() => LoadAsync(true)).Result);
context.Posts.Take()();
Console.WriteLine(stuck.Status);

class Stalled : SynchronizationContext
{
    public BlockingCollection<Action> Posts { get; } = new();
    public override void Post(SendOrPostCallback d, object? state) => Posts.Add(() => d(state));
}
