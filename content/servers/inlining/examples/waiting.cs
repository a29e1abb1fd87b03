ThreadPool.SetMinThreads(2, 1);
ThreadPool.SetMaxThreads(2, 1);
var gate = new object();
using var source = new CancellationTokenSource();

lock (gate) Start("From the main thread", CancellationToken.None).Wait();

Task busy = Task.Run(() => Thread.Sleep(800));
Thread.Sleep(200);
await Task.Run(() =>
{
    lock (gate)
    {
        Start("No token", CancellationToken.None).Wait();
        Start("new CancellationToken()", new CancellationToken()).Wait();
        Start("A real token for the task", source.Token).Wait();
        Start("A real token for the wait", CancellationToken.None).Wait(source.Token);
        Start("A timeout for the wait", CancellationToken.None).Wait(5000);
    }
});

Task Start(string how, CancellationToken token) => Task.Factory.StartNew(
    () => Console.WriteLine($"{how}: {(Monitor.IsEntered(gate) ? "inside the lock" : "elsewhere")}"),
    token);
