namespace AwaitLab.Oracle;

/// <summary>One run of a program, standing for a process: what it prints, and how it ends.</summary>
public sealed class Run
{
    const int AbortExitCode = 134;

    public static Run Current { get; private set; }

    public readonly Job Job;
    public readonly Assembly Program;
    public readonly Host Host;
    public readonly Meter Meter;
    public readonly ManualResetEventSlim Began = new(), Ended = new();
    /// <summary>The threads that the program has started.</summary>
    public readonly ConcurrentBag<Thread> Threads = [];
    readonly StringWriter stdout = new();
    readonly TextWriter synchronizedStdout;
    readonly List<string> logged = [];
    readonly AsyncLocal<bool> threadWatch;
    int operations;

    public Run(Job job, Assembly program)
    {
        (Job, Program, Current) = (job, program, this);
        Console.SetOut(synchronizedStdout = TextWriter.Synchronized(stdout));
        Host = Host.For(this);
        Meter = new(this);
        // .NET lists no threads, but it tells an async-local value of each one that it flows to.
        threadWatch = new(change =>
        {
            Thread thread = Thread.CurrentThread;
            if (!change.ThreadContextChanged || thread == Host.Thread) return;
            Meter.Move(change.CurrentValue ? 1 : -1);
            if (change.CurrentValue && !thread.IsThreadPoolThread) Threads.Add(thread);
        });
    }

    /// <summary>As JSON, once it has ended.</summary>
    public string Result { get; private set; }

    public string Stdout
    {
        get { lock (synchronizedStdout) return stdout.ToString(); }
    }

    /// <summary>The `async void` calls that have not ended.</summary>
    public int Operations => Volatile.Read(ref operations);

    /// <summary>No timer is set, and no thread but the host's has anything to do.</summary>
    public bool IsQuiet
    {
        get
        {
            ThreadPool.GetMaxThreads(out int most, out _);
            ThreadPool.GetAvailableThreads(out int free, out _);
            return Timer.ActiveCount == 0 && ThreadPool.PendingWorkItemCount == 0 && free == most && !Threads.Any(thread => thread.IsAlive);
        }
    }

    public void Begin() => ExecutionContext.Run(ExecutionContext.Capture(), _ =>
    {
        threadWatch.Value = true;
        Func<object> entry = Job.Check == null ? ProgramLoader.EntryOf(Program) : ProgramLoader.CheckOf(Program, Job.Check);
        Began.Set();
        Meter.Start();
        try { Host.Main(() => Meter.Inside(entry)); }
        catch (Exception exception) when (Crash(exception)) { }
    }, null);

    public void CountOperation(int change)
    {
        if (Interlocked.Add(ref operations, change) == 0) Host.Changed();
    }

    /// <summary>An exception that the host survives.</summary>
    public void Log(Exception exception)
    {
        lock (logged) logged.Add($"{exception.GetType()}: {exception.Message}");
    }

    public bool Crash(Exception exception)
    {
        End("crashed", AbortExitCode, exception: new { type = exception.GetType().ToString(), message = exception.Message });
        return true;
    }

    /// <summary>Only the first ending counts. Returns whether this was it.</summary>
    public bool End(string outcome, int? exitCode, string printed = null, object exception = null)
    {
        lock (logged)
        {
            if (Result != null) return false;
            Result = JsonSerializer.Serialize(new { outcome, exitCode, stdout = printed ?? Stdout, exception, logged });
        }
        Ended.Set();
        return true;
    }
}

/// <summary>
/// A host waits for every `async void` call, but .NET tells nobody of one that has no context. So programs are compiled
/// against a builder (twins.ts) that calls these around the real one.
/// </summary>
public struct CountingBuilder
{
    public AsyncVoidMethodBuilder Real;
    bool hasContext;

    public static CountingBuilder Create()
    {
        var builder = new CountingBuilder { Real = AsyncVoidMethodBuilder.Create(), hasContext = SynchronizationContext.Current != null };
        Run.Current.CountOperation(1);
        return builder;
    }

    public void SetResult()
    {
        Real.SetResult();
        Run.Current.CountOperation(-1);
    }

    public void SetException(Exception exception)
    {
        Real.SetException(exception);
        // Without a context the process is about to crash, and the host must not end before it has.
        if (hasContext) Run.Current.CountOperation(-1);
    }
}
