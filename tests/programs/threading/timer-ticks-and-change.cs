using var ticked = new SemaphoreSlim(0);
using var timer = new Timer(state => { Console.WriteLine($"{state} pool={Thread.CurrentThread.IsThreadPoolThread}"); ticked.Release(); }, "tick", Timeout.Infinite, Timeout.Infinite);
Console.WriteLine(await ticked.WaitAsync(30));
for (int i = 0; i < 2; i++) { timer.Change(TimeSpan.FromMilliseconds(10), Timeout.InfiniteTimeSpan); await ticked.WaitAsync(); }
int count = 0; var third = new TaskCompletionSource();
await using (new Timer(_ => { if (Interlocked.Increment(ref count) == 3) third.SetResult(); }, null, 0, 20)) await third.Task;
Console.WriteLine(count >= 3);
