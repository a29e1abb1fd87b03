public sealed class LeaseLostException() : Exception("Another server has the lease");

public sealed class Lease
{
    public Task TakeAsync() => Note("taken");

    public async Task RenewAsync()
    {
        await Note("renewing");
        renewing.TrySetResult();
        await Task.Delay(RenewMs).ConfigureAwait(false);
        if (IsLost) throw new LeaseLostException();
        await Note("renewed");
    }

    public Task ReleaseAsync() => Note("released");

    internal int RenewMs { get; init; } = 350;
    internal bool IsLost { get; init; }
    internal Task Renewing => renewing.Task;
    internal string[] History { get { lock (history) return history.ToArray(); } }

    private readonly TaskCompletionSource renewing = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly List<string> history = new();

    private Task Note(string what)
    {
        lock (history) history.Add(what);
        Console.WriteLine($"  lease {what}");
        return Task.CompletedTask;
    }
}

public sealed class Importer
{
    // When it is cancelled, it takes a moment to undo its changes.
    public async Task ImportAsync(CancellationToken token)
    {
        Console.WriteLine("The import starts");
        try
        {
            await Work(token).ConfigureAwait(false);
            Console.WriteLine("The import ends");
        }
        catch (OperationCanceledException)
        {
            await Task.Delay(190).ConfigureAwait(false);
            Undone = true;
            throw;
        }
    }

    internal Func<CancellationToken, Task> Work { get; init; } = token => Task.Delay(1150, token);
    internal volatile bool Undone;
}

static class Demo
{
    static async Task Main()
    {
        await new TimetableJob(new Lease(), new Importer()).RunAsync();
        Console.WriteLine("The job is over");
        await Task.Delay(600);
    }
}
