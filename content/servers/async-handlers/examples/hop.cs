Resize("Called directly");
await Task.Run(() => Resize("Through Task.Run"));

void Resize(string how)
{
    Thread.Sleep(400); // stands in for slow work
    ThreadPool.GetMaxThreads(out int maximum, out _);
    ThreadPool.GetAvailableThreads(out int available, out _);
    Console.WriteLine($"{how}: {maximum - available} busy");
}
