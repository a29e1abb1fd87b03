ThreadPool.GetMinThreads(out int workers, out _);
Console.WriteLine(workers == Environment.ProcessorCount);
Console.WriteLine(ThreadPool.SetMinThreads(12, 1));
ThreadPool.GetMinThreads(out workers, out _);
using var barrier = new Barrier(workers);
Task.WaitAll(Enumerable.Range(0, workers).Select(_ => Task.Run(() => barrier.SignalAndWait())).ToArray());
Console.WriteLine($"{workers} {ThreadPool.ThreadCount >= 12} {ThreadPool.SetMaxThreads(2, 2)}");
