namespace AwaitLab.Oracle;

sealed class ServerHost(Run run) : Host(run)
{
    readonly SemaphoreSlim changed = new(0);

    public override void Changed() => changed.Release();

    public override void Main(Func<object> entry)
    {
        int exitCode = 0;
        if (Run.Job.Requests is { } requests) Request.Send(requests.Count, requests.ApartMs, _ => AsTask(entry()), false).Wait();
        else
        {
            var only = new Request(() => AsTask(entry()), isSynchronous: false, isEntry: true);
            only.Arrive();
            only.Ended.Task.Wait();
            exitCode = ExitCodeOf(only.Handled);
        }
        while (Run.Operations > 0 || AspNetSynchronizationContext.IsAnyBusy) changed.Wait();
        Run.End("completed", exitCode);
    }
}

/// <summary>One call of a handler. Under classic ASP.NET it has a context; otherwise it only flows like an async-local value.</summary>
public sealed class Request
{
    const string StillPending = "An asynchronous module or handler completed while an asynchronous operation was still pending.";

    static readonly ConditionalWeakTable<Run, StrongBox<int>> counts = [];
    static readonly AsyncLocal<Request> flowing = new();

    public readonly TaskCompletionSource<Request> Ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    readonly Run run = Run.Current;
    readonly Stopwatch sinceArrival = new();
    readonly Func<Task> handler;
    readonly bool isSynchronous, isEntry;
    readonly AspNetSynchronizationContext context;

    public Request(Func<Task> handler, bool isSynchronous, bool isEntry)
    {
        (this.handler, this.isSynchronous, this.isEntry) = (handler, isSynchronous, isEntry);
        Number = Interlocked.Increment(ref counts.GetOrCreateValue(run).Value);
        if (run.Job.Host == "aspnet") context = new AspNetSynchronizationContext(this);
    }

    public int Number { get; }
    public int QueuedMs { get; private set; }
    public int LatencyMs { get; private set; }
    public Exception Error { get; private set; }
    public Task Handled { get; private set; }
    public object HttpContext;

    public static Request Flowing => flowing.Value is { Ended.Task.IsCompleted: false } request ? request : null;

    public bool AllowsAsyncVoid => !isSynchronous && !Ended.Task.IsCompleted;

    /// <summary>The clients have a thread of their own, so that a starved pool does not slow them.</summary>
    public static Task<Request[]> Send(int count, int apartMs, Func<int, Task> handler, bool isSynchronous)
    {
        Request[] requests = [.. Enumerable.Range(0, count).Select(index => new Request(() => handler(index), isSynchronous, false))];
        new Thread(() =>
        {
            var elapsed = Stopwatch.StartNew();
            for (int index = 0; index < count; index++)
            {
                long earlyMs = (long)index * apartMs - elapsed.ElapsedMilliseconds;
                if (earlyMs > 0) Thread.Sleep((int)earlyMs);
                requests[index].Arrive();
            }
        }) { IsBackground = true }.UnsafeStart();
        return Task.WhenAll(requests.Select(request => request.Ended.Task));
    }

    public void Arrive()
    {
        sinceArrival.Start();
        if (context != null) context.Post(_ => Handle(), null);
        else ThreadPool.QueueUserWorkItem(_ => { flowing.Value = this; Handle(); });
    }

    public void Fail(Exception exception)
    {
        if (!Ended.Task.IsCompleted) Error ??= exception;
        run.Log(exception);
    }

    /// <summary>Called when the handler has finished and the context has nothing queued.</summary>
    public void End(bool hasPendingOperations)
    {
        if (Ended.Task.IsCompleted) return;
        if (hasPendingOperations && Error == null && Handled.IsCompletedSuccessfully) Fail(new InvalidOperationException(StillPending));
        LatencyMs = (int)sinceArrival.ElapsedMilliseconds;
        if (!isEntry) run.Meter.Raise(ref run.Meter.SlowestRequestMs, LatencyMs);
        if (Error != null) Interlocked.Increment(ref run.Meter.FailedRequests);
        Ended.TrySetResult(this);
    }

    void Handle()
    {
        QueuedMs = (int)sinceArrival.ElapsedMilliseconds;
        try { Handled = handler(); }
        catch (Exception exception) { Handled = Task.FromException(exception); }
        Handled.ContinueWith(_ => Respond(), CancellationToken.None, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
    }

    void Respond()
    {
        try { if (!isEntry) Handled.GetAwaiter().GetResult(); }
        catch (Exception exception) { Fail(exception); }
        if (context != null) context.EndWhenDrained();
        else End(false);
    }
}
