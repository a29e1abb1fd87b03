using AwaitLab;

ThreadPool.GetMinThreads(out _, out int ioMinimum);
ThreadPool.SetMinThreads(8, ioMinimum);

RequestResult[] results = await Simulate.Requests(6, apartMs: 100, PrintInvoice);
Console.WriteLine($"Customers who start at once: {results.Count(r => r.QueuedMs < 200)}");

void PrintInvoice() => Thread.Sleep(3000);
