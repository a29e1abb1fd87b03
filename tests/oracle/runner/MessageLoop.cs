namespace AwaitLab.Oracle;

/// <summary>WPF's priorities, as far as the hosts use them.</summary>
public static class Priority
{
    public const int Idle = 1, Input = 5, Normal = 9, Send = 10;
}

/// <summary>The queue of a UI thread, and the ways of taking from it.</summary>
public abstract class MessageLoop
{
    /// <summary>The context that a real dispatcher brings along.</summary>
    public virtual SynchronizationContext OwnContext => null;

    public abstract void Post(Action message, int priority);

    /// <summary>Blocks until the work has run. On the UI thread it runs at once at `Send`, and otherwise in a nested loop.</summary>
    public abstract object Invoke(Func<object> work, int priority);

    public abstract IFrame NewFrame();

    /// <summary>Takes messages until none is left.</summary>
    public abstract void Drain();

    public interface IFrame
    {
        /// <summary>Any thread may set it.</summary>
        bool Continue { get; set; }

        /// <summary>Takes messages for as long as `Continue` holds.</summary>
        void Push();
    }
}

public sealed class ReferenceLoop : MessageLoop
{
    readonly PriorityQueue<Action, (int, long)> messages = new();
    readonly Thread owner = Thread.CurrentThread;
    long posted;

    public int Count
    {
        get { lock (messages) return messages.Count; }
    }

    public override void Post(Action message, int priority)
    {
        lock (messages)
        {
            messages.Enqueue(message, (-priority, posted++));
            Monitor.Pulse(messages);
        }
    }

    public override object Invoke(Func<object> work, int priority)
    {
        if (Thread.CurrentThread != owner) return Reply.Await(run => Post(run, priority), work);
        if (priority == Priority.Send) return work();
        IFrame frame = NewFrame();
        return Reply.Await(run => { Post(() => { run(); frame.Continue = false; }, priority); frame.Push(); }, work);
    }

    public override IFrame NewFrame() => new Frame(this);

    public override void Drain()
    {
        while (TryTake() is { } message) message();
    }

    public Action TryTake()
    {
        lock (messages) return messages.TryDequeue(out Action message, out _) ? message : null;
    }

    sealed class Frame(ReferenceLoop loop) : IFrame
    {
        bool goesOn = true;

        public bool Continue
        {
            get { lock (loop.messages) return goesOn; }
            set { lock (loop.messages) { goesOn = value; Monitor.Pulse(loop.messages); } }
        }

        public void Push()
        {
            while (Next() is { } message) message();
        }

        Action Next()
        {
            lock (loop.messages)
            {
                while (goesOn && loop.messages.Count == 0) Monitor.Wait(loop.messages);
                return goesOn ? loop.messages.Dequeue() : null;
            }
        }
    }
}

static class Reply
{
    /// <summary>Hands the work over, blocks until it has run, and gives its result or exception. The pool is not told of the wait.</summary>
    public static object Await(Action<Action> handOver, Func<object> work)
    {
        var done = new ManualResetEventSlim();
        object result = null;
        ExceptionDispatchInfo failure = null;
        handOver(() =>
        {
            try { result = work(); }
            catch (Exception exception) { failure = ExceptionDispatchInfo.Capture(exception); }
            done.Set();
        });
        done.Wait();
        failure?.Throw();
        return result;
    }
}
