await Task.Factory.StartNew(async () =>
{
    for (int round = 1; round <= 3; round++)
    {
        bool pool = Thread.CurrentThread.IsThreadPoolThread;
        Console.WriteLine($"Round {round}: {(pool ? "pool thread" : "its own thread")}");
        await Task.Delay(300);
    }
}, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap();
