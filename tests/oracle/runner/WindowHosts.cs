namespace AwaitLab.Oracle;

/// <summary>WPF's rule: every message gets a new context, which posts at that message's priority.</summary>
sealed class WpfHost(Run run) : UiHost(run)
{
    ConstructorInfo makeContext;

    public override void Post(Action work, int priority, object via = null) => Loop.Post(() => Handle(work, priority), priority);

    public override object Send(Func<object> work, int priority, object via, bool failsOnUiThread)
    {
        if (!failsOnUiThread) return Loop.Invoke(() => InContext(work, priority), priority);
        if (IsCurrent) return Loop.Invoke(() => InContext(() => Guard(work), priority), priority);
        var done = new ManualResetEventSlim();
        object result = null;
        Post(() => { result = Guard(work); done.Set(); }, priority);
        done.Wait();
        return result;
    }

    protected override SynchronizationContext ContextFor(int priority)
    {
        makeContext ??= TwinType("System.Windows.Threading.DispatcherSynchronizationContext")
            .GetConstructor(BindingFlags.Instance | BindingFlags.NonPublic, [typeof(UiHost), typeof(int)]);
        return (SynchronizationContext)makeContext.Invoke([this, priority]);
    }
}

/// <summary>The rule of Windows Forms: one context for good, and a list of waiting calls for each control.</summary>
sealed class FormsHost(Run run) : UiHost(run)
{
    readonly ConditionalWeakTable<object, ConcurrentQueue<Action>> calls = [];
    SynchronizationContext context;

    public override void Post(Action work, int priority, object via = null)
    {
        ConcurrentQueue<Action> waiting = via == null ? new() : calls.GetOrCreateValue(via);
        waiting.Enqueue(work);
        Loop.Post(() => { if (waiting.TryDequeue(out Action next)) Handle(next, priority); }, priority);
    }

    public override object Send(Func<object> work, int priority, object via, bool failsOnUiThread)
    {
        if (via == null) return Loop.Invoke(() => InContext(work, priority), priority);
        if (!IsCurrent) return Reply.Await(run => Post(run, priority, via), work);
        while (calls.GetOrCreateValue(via).TryDequeue(out Action earlier)) Handle(earlier, priority);
        return work();
    }

    /// <summary>No `catch` around a nested loop sees the exception of one of its messages.</summary>
    public override void Nest(Action loop)
    {
        try { base.Nest(loop); }
        catch (Exception exception) when (!Run.Crash(exception)) { }
    }

    protected override SynchronizationContext ContextFor(int priority) =>
        context ??= Loop.OwnContext ?? new WindowsFormsSynchronizationContext(this);

    sealed class WindowsFormsSynchronizationContext(FormsHost host) : SynchronizationContext
    {
        public override void Post(SendOrPostCallback callback, object state)
        {
            Func<object> work = Flowing<object>(() => { callback(state); return null; });
            host.Post(() => work(), Priority.Normal, this);
        }

        public override void Send(SendOrPostCallback callback, object state) =>
            host.Send(Flowing<object>(() => { callback(state); return null; }), Priority.Normal, this, false);
    }
}
