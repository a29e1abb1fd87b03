ThreadPool.GetMinThreads(out int minimum, out int ioMinimum);
ThreadPool.GetMaxThreads(out int maximum, out _);
Console.WriteLine($"Cores: {Environment.ProcessorCount}");
Console.WriteLine($"Minimum: {minimum}, maximum: {maximum}");
Console.WriteLine($"Threads at the start: {ThreadPool.ThreadCount}");

ThreadPool.SetMinThreads(50, ioMinimum);
Thread.Sleep(500);
Console.WriteLine($"Threads with a minimum of 50: {ThreadPool.ThreadCount}");
