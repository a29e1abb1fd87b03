ThreadPool.SetMinThreads(2, 1);
ThreadPool.SetMaxThreads(2, 1);

Task archive = Task.Run(() => Job("archive", 400));
Thread.Sleep(200);
Task front = Task.Run(FrontPageAsync);
Thread.Sleep(100);
Task search = Task.Run(() => Job("search", 400));
await Task.WhenAll(archive, front, search);

async Task FrontPageAsync()
{
    Task sport = Task.Run(() => Job("sport", 400));
    Task weather = Task.Run(() => Job("weather", 400));
    Task politics = Task.Run(() => Job("politics", 400));
    Job("front page", 800);
    await Task.WhenAll(sport, weather, politics);
}

void Job(string name, int ms)
{
    Console.WriteLine(name);
    Thread.Sleep(ms);
}
