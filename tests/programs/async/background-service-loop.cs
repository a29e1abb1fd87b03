var service = new Poller();
service.Start();
await service.ThirdPoll.Task;
await service.DisposeAsync();
Console.WriteLine("stopped");

sealed class Poller : IAsyncDisposable
{
    readonly CancellationTokenSource stopping = new();
    Task loop = Task.CompletedTask;
    public TaskCompletionSource ThirdPoll { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    public void Start() => loop = RunAsync(stopping.Token);
    async Task RunAsync(CancellationToken token)
    {
        for (int poll = 1; !token.IsCancellationRequested; poll++)
        {
            Console.WriteLine("poll " + poll);
            if (poll == 3) ThirdPoll.SetResult();
            await Task.Delay(poll < 3 ? 10 : 10_000, token);
        }
    }
    public async ValueTask DisposeAsync()
    {
        stopping.Cancel();
        try { await loop; } catch (OperationCanceledException) { Console.WriteLine(loop.Status); }
    }
}
