namespace AwaitLab.Oracle;

/// <summary>Unity's rule: each frame runs the scripts, then what had been posted by then, and logs every exception.</summary>
public sealed class GameHost(Run run) : UiHost(run)
{
    const double FrameMs = 1000.0 / 60, LongestDeltaMs = 1000.0 / 3;

    public Action Update, LateUpdate;
    public bool NeedsTime;
    SynchronizationContext context;
    bool isInFrames;

    public int Frame { get; private set; } = 1;
    public double Ms { get; private set; }
    public double DeltaMs { get; private set; } = FrameMs;

    protected override bool HasWorkLeft => NeedsTime || Messages.Count > 0;

    ReferenceLoop Messages => (ReferenceLoop)Loop;

    /// <summary>The end is looked for after every frame.</summary>
    public override void Changed() { }

    public override void Post(Action work, int priority, object via = null) => Loop.Post(() => Handle(work, priority), priority);

    public override object Send(Func<object> work, int priority, object via, bool failsOnUiThread) =>
        IsCurrent ? work() : Reply.Await(run => Post(run, priority), work);

    protected override SynchronizationContext ContextFor(int priority) => context ??= new UnitySynchronizationContext(this);

    protected override void Handle(Action work, int priority)
    {
        try { base.Handle(work, priority); }
        catch (Exception exception) when (isInFrames) { Run.Log(exception); }
    }

    protected override void TakeMessages(MessageLoop.IFrame frame)
    {
        isInFrames = true;
        var sinceFrame = Stopwatch.StartNew();
        for (EndIfOver(); frame.Continue && !Run.Ended.IsSet; EndIfOver())
        {
            Thread.Sleep(TimeSpan.FromMilliseconds(Math.Max(0, FrameMs - sinceFrame.Elapsed.TotalMilliseconds)));
            DeltaMs = Math.Min(sinceFrame.Elapsed.TotalMilliseconds, LongestDeltaMs);
            Run.Meter.Raise(ref Run.Meter.LongestFrameMs, sinceFrame.Elapsed.TotalMilliseconds);
            sinceFrame.Restart();
            Ms += DeltaMs;
            Frame++;
            if (Update != null) Handle(Update, Priority.Normal);
            for (int left = Messages.Count; left > 0; left--) Messages.TryTake()();
            if (LateUpdate != null) Handle(LateUpdate, Priority.Normal);
        }
    }

    sealed class UnitySynchronizationContext(GameHost host) : SynchronizationContext
    {
        public override void Post(SendOrPostCallback callback, object state) => host.Post(() => callback(state), Priority.Normal);

        public override void Send(SendOrPostCallback callback, object state) =>
            host.Send(() => { callback(state); return null; }, Priority.Normal, null, false);
    }
}
