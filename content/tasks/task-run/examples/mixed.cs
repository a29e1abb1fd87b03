using System.Diagnostics;

Console.WriteLine("Awaited directly");
await PublishAsync();

Console.WriteLine("Through Task.Run");
await Task.Run(() => PublishAsync());
Console.WriteLine("Both are online");

static async Task PublishAsync()
{
    bool pool = Thread.CurrentThread.IsThreadPoolThread;
    Console.WriteLine($"  encoding on {(pool ? "a pool thread" : "the UI thread")}");
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < 400) { } // keeps the processor busy

    await Task.Delay(500);
    Console.WriteLine("  uploaded");
}
