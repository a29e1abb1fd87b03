ThreadPool.SetMinThreads(2, 1);
ThreadPool.SetMaxThreads(2, 1);

Task first = Task.Run(() => Handle("First"));
Thread.Sleep(300);
Task second = Task.Run(() => Handle("Second"));
await Task.WhenAll(first, second);

void Handle(string request)
{
    bool answered = ReadCacheAsync().Wait(1000);
    Console.WriteLine($"{request}: {(answered ? "found" : "the cache timed out")}");
}

async Task ReadCacheAsync() => await Task.Delay(500);
