await IndexAsync();

async Task IndexAsync()
{
    await Task.Yield();
    Console.WriteLine($"After Task.Yield, on the pool: {Thread.CurrentThread.IsThreadPoolThread}");
    await Task.Run(() => Console.WriteLine($"In Task.Run, on the pool: {Thread.CurrentThread.IsThreadPoolThread}"));
}
