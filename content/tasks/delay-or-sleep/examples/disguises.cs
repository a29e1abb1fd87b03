using System.Diagnostics;

await TryAsync("Sleep, in async", async () => Thread.Sleep(300));
await TryAsync("Delay and Wait", async () => Task.Delay(300).Wait());
await TryAsync("Delay, no await", async () => { _ = Task.Delay(300); });

async Task TryAsync(string name, Func<Task> pause)
{
    var clock = Stopwatch.StartNew();
    Task task = pause();
    bool held = clock.ElapsedMilliseconds > 200; // the call itself took the time
    await task;
    bool paused = clock.ElapsedMilliseconds > 200;
    Console.WriteLine($"{name}: paused {paused}, held the thread {held}");
}
