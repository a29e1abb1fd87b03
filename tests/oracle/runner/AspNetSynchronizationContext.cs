namespace AwaitLab.Oracle;

/// <summary>Classic ASP.NET's rule: what is posted for a request runs in order, one piece at a time, on any pool thread.</summary>
public sealed class AspNetSynchronizationContext(Request request) : SynchronizationContext
{
    const string NotAllowed =
        "An asynchronous operation cannot be started at this time. Asynchronous operations may only be started within an " +
        "asynchronous handler or module or during certain events in the Page lifecycle. If this exception occurred while " +
        "executing a Page, ensure that the Page is marked <%@ Page Async=\"true\" %>. This exception may also indicate an " +
        "attempt to call an \"async void\" method, which is generally unsupported within ASP.NET request processing. Instead, " +
        "the asynchronous method should return a Task, and the caller should await it.";

    /// <summary>The request whose context this thread has entered.</summary>
    [ThreadStatic] public static Request Entered;
    static int busyPieces;

    readonly Lock gate = new();
    Task last = Task.CompletedTask;
    int pieces, operations;
    bool isHandled;

    public static bool IsAnyBusy => Volatile.Read(ref busyPieces) > 0;

    public override void Post(SendOrPostCallback callback, object state)
    {
        Interlocked.Increment(ref busyPieces);
        lock (gate)
        {
            pieces++;
            last = last.ContinueWith(_ => Enter(callback, state), CancellationToken.None, TaskContinuationOptions.PreferFairness, TaskScheduler.Default);
        }
    }

    public override void Send(SendOrPostCallback callback, object state)
    {
        if (Entered == request) callback(state);
        else Reply.Await(run => Post(_ => run(), null), () => { callback(state); return null; });
    }

    public override void OperationStarted()
    {
        if (!request.AllowsAsyncVoid) throw new InvalidOperationException(NotAllowed);
        Interlocked.Increment(ref operations);
    }

    public override void OperationCompleted() => Interlocked.Decrement(ref operations);

    public override SynchronizationContext CreateCopy() => this;

    public void EndWhenDrained()
    {
        lock (gate)
        {
            isHandled = true;
            if (pieces == 0) request.End(operations > 0);
        }
    }

    void Enter(SendOrPostCallback callback, object state)
    {
        SetSynchronizationContext(this);
        Entered = request;
        try { callback(state); }
        catch (Exception exception) { request.Fail(exception); }
        Entered = null;
        SetSynchronizationContext(null);
        lock (gate)
        {
            if (--pieces == 0 && isHandled) request.End(operations > 0);
        }
        if (Interlocked.Decrement(ref busyPieces) == 0) Run.Current.Host.Changed();
    }
}
