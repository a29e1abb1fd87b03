ThreadPool.SetMinThreads(1, 1);
ThreadPool.SetMaxThreads(1, 1);

var requests = new List<Task>();
foreach (Func<Task> handler in new[] { BasketAsync, PhotoAsync, HomeAsync })
{
    requests.Add(Task.Run(handler)); // as the web server would
    Thread.Sleep(200);
}
await Task.WhenAll(requests);

async Task BasketAsync()
{
    Console.WriteLine("basket starts");
    await Task.Delay(700);
    Console.WriteLine("basket is sent");
}

async Task PhotoAsync()
{
    Console.WriteLine("photo starts");
    await Task.Run(() => Thread.Sleep(800));
    Console.WriteLine("photo is sent");
}

async Task HomeAsync() => Console.WriteLine("home page is sent");
