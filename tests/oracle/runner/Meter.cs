namespace AwaitLab.Oracle;

/// <summary>
/// Measures on real threads what the simulator reads from its trace. A thread is held while it is inside the program's
/// code, less the time that it spends in the JIT compiler, and blocked if a glance then finds it in a wait.
/// </summary>
public sealed class Meter(Run run)
{
    const int GlanceMs = 5;

    sealed class Stay
    {
        public int Depth;
        public double SinceMs, JitMs;
    }

    readonly Stopwatch clock = new();
    readonly Dictionary<Thread, Stay> stays = [];
    double heldMs, longestMessageMs;
    int operations;

    public double NowMs => clock.Elapsed.TotalMilliseconds;
    public double BlockedMs { get; private set; }
    public int BlockedThreads { get; private set; }
    public int PeakOperations { get; private set; }
    public double SlowestClickMs, SlowestRequestMs, LongestFrameMs;
    public int IgnoredClicks, FailedRequests;

    public double HeldMs => Read(() => heldMs + stays.Values.Sum(OpenMs));
    public double LongestUiFreezeMs => Read(() => run.Host is UiHost ? Math.Max(longestMessageMs, OpenMs(StayOf(run.Host.Thread))) : 0);
    public Thread[] Threads => Read(() => stays.Keys.ToArray());

    static double JitMs => System.Runtime.JitInfo.GetCompilationTime(currentThread: true).TotalMilliseconds;

    public bool IsInside(Thread thread) => Read(() => StayOf(thread).Depth > 0);

    public void Start()
    {
        clock.Start();
        if (run.Job.Check != null) new Thread(Glance) { IsBackground = true }.UnsafeStart();
    }

    /// <summary>This thread goes a level into the program's code, or with a negative change out of it.</summary>
    public void Move(int change)
    {
        if (run.Job.Check == null) return;
        lock (stays)
        {
            Stay stay = StayOf(Thread.CurrentThread);
            if (stay.Depth == 0) (stay.SinceMs, stay.JitMs) = (NowMs, JitMs);
            else if (stay.Depth + change <= 0)
            {
                double ms = OpenMs(stay);
                heldMs += ms;
                if (Thread.CurrentThread == run.Host.Thread) longestMessageMs = Math.Max(longestMessageMs, ms);
            }
            stay.Depth = Math.Max(0, stay.Depth + change);
        }
    }

    public T Inside<T>(Func<T> work)
    {
        Move(1);
        try { return work(); }
        finally { Move(-1); }
    }

    /// <summary>A message loop inside a message is no freeze.</summary>
    public void Outside(Action loop)
    {
        int depth = Read(() => StayOf(Thread.CurrentThread).Depth);
        Move(-depth);
        try { loop(); }
        finally { Move(depth); }
    }

    public void CountOperation(int change)
    {
        lock (stays) PeakOperations = Math.Max(PeakOperations, operations += change);
    }

    public void Raise(ref double longest, double ms)
    {
        lock (stays) longest = Math.Max(longest, ms);
    }

    void Glance()
    {
        for (double lastMs = 0; !run.Ended.Wait(GlanceMs); lastMs = NowMs)
        {
            int blocked = Read(() => stays.Count(it => it.Value.Depth > 0 && it.Key.ThreadState.HasFlag(System.Threading.ThreadState.WaitSleepJoin)));
            BlockedThreads = Math.Max(BlockedThreads, blocked);
            BlockedMs += blocked * (NowMs - lastMs);
        }
    }

    double OpenMs(Stay stay) =>
        stay.Depth == 0 ? 0 : NowMs - stay.SinceMs - (stays.GetValueOrDefault(Thread.CurrentThread) == stay ? JitMs - stay.JitMs : 0);

    Stay StayOf(Thread thread) => stays.TryGetValue(thread, out Stay stay) ? stay : stays[thread] = new();

    T Read<T>(Func<T> read)
    {
        lock (stays) return read();
    }
}
