using System.Diagnostics;

Task indexing = IndexAsync();
Console.WriteLine("The handler gets its turn");
await indexing;

async Task IndexAsync()
{
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < 500) { } // keeps the processor busy
    Console.WriteLine($"Indexed, on a pool thread: {Thread.CurrentThread.IsThreadPoolThread}");
    await Task.Delay(100);
}
