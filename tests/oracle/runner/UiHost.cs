namespace AwaitLab.Oracle;

/// <summary>A host with a UI thread. The entry is its first message.</summary>
public abstract class UiHost(Run run) : Host(run)
{
    const int GlanceMs = 20;

    public readonly List<Func<Exception, bool>> Rescuers = [];
    public int OpenWindows, UntakenClicks;
    readonly HashSet<Exception> offered = [];
    ExecutionContext plainFlow;
    MessageLoop.IFrame mainFrame;
    Task entryTask;
    volatile bool hasUserLeft;
    /// <summary>How many messages are being handled, one inside another. The run cannot end inside one.</summary>
    int depth;
    bool isEndPutOff;

    public MessageLoop Loop { get; private set; }

    public bool IsCurrent => Thread.CurrentThread == Thread;

    /// <summary>A real dispatcher keeps the messages that a crash leaves behind.</summary>
    public override bool CanBeReplaced => Loop is ReferenceLoop || mainFrame is { Continue: false };

    /// <summary>It is inside a message, or one is waiting.</summary>
    public bool IsBusy => Run.Meter.IsInside(Thread) || Loop is ReferenceLoop { Count: > 0 } || HasWorkLeft;

    protected virtual bool HasWorkLeft => false;

    public override void Prepare()
    {
        base.Prepare();
        Loop = Run.Job.Loop == null ? new ReferenceLoop() : (MessageLoop)Activator.CreateInstance(Type.GetType(Run.Job.Loop, true));
    }

    public override void Main(Func<object> entry)
    {
        plainFlow = ExecutionContext.Capture();
        mainFrame = Loop.NewFrame();
        foreach (Click click in Run.Job.Clicks ?? [])
        {
            bool isNumber = click.Button.ValueKind == JsonValueKind.Number;
            Click(isNumber ? click.Button.GetInt32() : 0, isNumber ? null : click.Button.GetString(), click.AtMs);
        }
        Handle(() => entryTask = AsTask(entry()), Priority.Normal);
        entryTask.ContinueWith(_ => Changed(), CancellationToken.None, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
        TakeMessages(mainFrame);
    }

    public override void Changed() => Loop.Post(EndIfOver, Priority.Idle);

    /// <param name="via">In Windows Forms, the control or context through which it comes.</param>
    public abstract void Post(Action work, int priority, object via = null);

    public abstract object Send(Func<object> work, int priority, object via, bool failsOnUiThread);

    /// <summary>A message loop inside a message.</summary>
    public virtual void Nest(Action loop) => Run.Meter.Outside(loop);

    /// <summary>Runs work, and offers its exception to the program's handlers, once.</summary>
    public object Guard(Func<object> work)
    {
        try { return work(); }
        catch (Exception exception) when (Rescuers.Count > 0 && !offered.Contains(exception))
        {
            if (Rescuers.ToArray().Any(rescue => rescue(exception))) return null;
            offered.Add(exception);
            throw;
        }
    }

    public void Click(int control, string name, int afterMs)
    {
        Interlocked.Increment(ref UntakenClicks);
        MethodInfo deliver = TwinType("AwaitLab.Widget").GetMethod("Deliver");
        double dueMs = Run.Meter.NowMs + afterMs;
        void Take()
        {
            Run.Meter.Raise(ref Run.Meter.SlowestClickMs, Run.Meter.NowMs - dueMs);
            deliver.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [0, control, name], null);
        }
        void Press() => Loop.Post(() => Handle(Take, Priority.Send), Priority.Input);
        if (afterMs == 0) Press();
        else Task.Delay(afterMs).ContinueWith(_ => Press(), TaskScheduler.Default);
    }

    /// <summary>Calls back, on another thread, once the UI thread has twice been found free with nothing else going on.</summary>
    public void WhenIdle(Action callback) => new Thread(() =>
    {
        for (int quietGlances = 0; quietGlances < 2; quietGlances = Run.IsQuiet ? quietGlances + 1 : 0)
        {
            Thread.Sleep(GlanceMs);
            Loop.Invoke(() => null, Priority.Idle);
        }
        callback();
    }) { IsBackground = true }.UnsafeStart();

    protected abstract SynchronizationContext ContextFor(int priority);

    /// <summary>The twins are built on the runner, and loaded afresh with each program.</summary>
    protected Type TwinType(string name) =>
        AssemblyLoadContext.GetLoadContext(Run.Program).Assemblies.Single(it => it.GetName().Name == "Twins").GetType(name);

    protected virtual void TakeMessages(MessageLoop.IFrame frame) => frame.Push();

    /// <summary>Runs a message: in the host's context, with no async-local values, and guarded.</summary>
    protected virtual void Handle(Action work, int priority) => InContext(() => Guard(() => { work(); return null; }), priority);

    protected object InContext(Func<object> work, int priority)
    {
        object result = null;
        depth++;
        try
        {
            ExecutionContext.Run(plainFlow, _ =>
            {
                SynchronizationContext.SetSynchronizationContext(ContextFor(priority));
                result = Run.Meter.Inside(work);
            }, null);
        }
        finally
        {
            if (--depth == 0 && isEndPutOff) Changed();
        }
        return result;
    }

    /// <summary>Work that will see the async-local values of the code that hands it over.</summary>
    public static Func<T> Flowing<T>(Func<T> work)
    {
        if (ExecutionContext.Capture() is not { } flow) return work;
        return () =>
        {
            T result = default;
            ExecutionContext.Run(flow, _ => result = work(), null);
            return result;
        };
    }

    protected void EndIfOver()
    {
        isEndPutOff = depth > 0;
        if (isEndPutOff || entryTask is not { IsCompleted: true } || !mainFrame.Continue) return;
        int exitCode;
        try { exitCode = ExitCodeOf(entryTask); }
        catch (Exception exception) when (Run.Crash(exception)) { return; }
        if (Run.Operations > 0 || UntakenClicks > 0 || HasWorkLeft) return;
        if (!hasUserLeft && (OpenWindows > 0 || Run.Job.Clicks?.Length > 0))
        {
            WhenIdle(() => { hasUserLeft = true; Changed(); });
            return;
        }
        Run.End("completed", exitCode);
        mainFrame.Continue = false;
    }
}
