namespace AwaitLab.Oracle;

/// <summary>A small stand-in for a kind of application, around .NET's real tasks, pool and timers.</summary>
public abstract class Host(Run run)
{
    protected readonly Run Run = run;

    public static Host For(Run run) => run.Job.Host switch
    {
        "console" => new ConsoleHost(run),
        "aspnetcore" or "aspnet" => new ServerHost(run),
        "wpf" => new WpfHost(run),
        "winforms" => new FormsHost(run),
        "unity" => new GameHost(run),
        _ => throw new ArgumentException($"Unknown host: {run.Job.Host}"),
    };

    /// <summary>The first thread of the run.</summary>
    public Thread Thread { get; private set; }

    /// <summary>False if it has left something behind that would disturb the next run.</summary>
    public virtual bool CanBeReplaced => true;

    /// <summary>Runs on the first thread, before the time limit begins.</summary>
    public virtual void Prepare() => Thread = Thread.CurrentThread;

    public abstract void Main(Func<object> entry);

    /// <summary>Something that the host waits for may have come about. Any thread may call it.</summary>
    public virtual void Changed() { }

    public static Task AsTask(object result) => result as Task ?? (result is int code ? Task.FromResult(code) : Task.CompletedTask);

    /// <summary>Blocks until the entry's task has finished, and throws its exception.</summary>
    protected static int ExitCodeOf(Task task)
    {
        task.GetAwaiter().GetResult();
        return task is Task<int> code ? code.Result : Environment.ExitCode;
    }
}

sealed class ConsoleHost(Run run) : Host(run)
{
    /// <summary>Enough for a thread that has been started to reach its first line.</summary>
    const int ThreadStartMs = 3;

    public override void Main(Func<object> entry)
    {
        int exitCode = ExitCodeOf(AsTask(entry()));
        bool startsThreads = Run.Program.GetReferencedAssemblies().Any(name => name.Name == "System.Threading.Thread");
        var joined = new HashSet<Thread>();
        while (true)
        {
            string printed = Run.Stdout;
            joined.UnionWith(Run.Threads.Where(thread => !thread.IsAlive));
            if (startsThreads) Thread.Sleep(ThreadStartMs);
            Thread foreground = Run.Threads.FirstOrDefault(thread => !joined.Contains(thread) && IsForeground(thread));
            if (foreground == null)
            {
                Run.End("completed", exitCode, printed);
                return;
            }
            foreground.Join();
        }
    }

    static bool IsForeground(Thread thread) => (thread.ThreadState & System.Threading.ThreadState.Background) == 0;
}
