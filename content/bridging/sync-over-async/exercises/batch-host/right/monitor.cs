public class MacroHost : SynchronizationContext
{
    private readonly Queue<Action> queue = new();
    private int unfinished;
    private bool closed;

    public override void OperationStarted() => Change(() => unfinished++);
    public override void OperationCompleted() => Change(() => unfinished--);

    public override void Post(SendOrPostCallback callback, object state) => Change(() =>
    {
        if (closed) ThreadPool.QueueUserWorkItem(_ => callback(state));
        else queue.Enqueue(() => callback(state));
    });

    private void Change(Action change)
    {
        lock (queue)
        {
            change();
            Monitor.Pulse(queue);
        }
    }

    private Action Next()
    {
        lock (queue)
        {
            while (queue.Count == 0 && unfinished > 0) Monitor.Wait(queue);
            closed = queue.Count == 0;
            return closed ? null : queue.Dequeue();
        }
    }

    public static void Run(Func<Task> macro)
    {
        SynchronizationContext previous = Current;
        var host = new MacroHost();
        SetSynchronizationContext(host);
        try
        {
            Action asHandler = async () => await macro();
            asHandler();
            while (host.Next() is { } message) message();
        }
        finally
        {
            lock (host.queue) host.closed = true;
            SetSynchronizationContext(previous);
        }
    }
}
