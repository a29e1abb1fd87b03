using AwaitLab.Oracle;

namespace AwaitLab;

/// <summary>The twin of src/library/hosts/seams/ui.ts, on a real thread and message loop.</summary>
static class Ui
{
    static readonly ConcurrentDictionary<object, MessageLoop.IFrame> frames = new();
    /// <summary>For each key, what stands for its latest alarm. A message of an earlier one is dropped.</summary>
    static readonly ConcurrentDictionary<object, CancellationTokenSource> alarms = new();
    static int controls;

    internal static UiHost Host => Run.Current.Host as UiHost ?? throw Refusal("windows and controls under a host with no UI thread");

    public static bool Exists() => Run.Current.Host is UiHost;
    public static bool IsCurrent() => Host.IsCurrent;
    public static Thread Owner() => Host.Thread;
    public static Exception Refusal(string what) => new NotSupportedException($"The stand-ins do not model {what}.");
    public static void Block(string call, int ms) => Thread.Sleep(ms);

    // These only tell the simulator's trace or its explorer.
    public static void NoteTrespass(string member) { }
    public static void Use(object shared, bool isWrite) { }
    public static void Show(int control, string part, object value) { }
    public static void Draw(int control) { }
    public static void Splice(int control, int index, int removed, string added) { }

    public static Task<T> Queue<T>(string label, Func<T> work, int priority, object via, bool keepsException)
    {
        var done = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Func<T> flowing = UiHost.Flowing(work);
        Host.Post(() =>
        {
            try { done.SetResult(keepsException ? flowing() : (T)Host.Guard(() => flowing())); }
            catch (OperationCanceledException) when (keepsException) { done.SetCanceled(); }
            catch (Exception exception) when (keepsException) { done.SetException(exception); }
            SetEnded(done.Task, true);
        }, priority, via);
        return done.Task;
    }

    public static object Send(string label, Func<object> work, int priority, object via, bool failsOnUiThread) =>
        Host.Send(UiHost.Flowing(work), priority, via, failsOnUiThread);

    public static object Call(Delegate method, object[] args) =>
        method.GetType().GetMethod("Invoke").Invoke(method, BindingFlags.DoNotWrapExceptions, null, args, null);

    public static void Loop(string call, object key) => Host.Nest(FrameOf(key).Push);
    public static void SetEnded(object key, bool hasEnded) => FrameOf(key).Continue = !hasEnded;
    public static void Drain(string call) => Host.Nest(Host.Loop.Drain);
    public static void Rescue(Func<Exception, bool> handler) => Host.Rescuers.Add(handler);

    public static void After(object key, int ms, string label, Action work, int priority)
    {
        CancellationToken token = Arm(key);
        // .NET's timers may ring a little early, and a Windows Forms timer would take that for a second tick.
        Task.Delay(ms + 2, token).ContinueWith(_ => PostUnless(token, work, priority), token, TaskContinuationOptions.None, TaskScheduler.Default);
    }

    public static void WhenUserIsDone(object key, Action close)
    {
        CancellationToken token = Arm(key);
        Host.WhenIdle(() => PostUnless(token, close, Priority.Input));
    }

    public static void Cancel(object key)
    {
        if (alarms.TryRemove(key, out CancellationTokenSource alarm)) alarm.Cancel();
    }

    public static int Create(string look, string type) => ++controls;
    public static void Click(int control, string name, int afterMs) => Host.Click(control, name, afterMs);

    public static void CountWindow(bool isOpen)
    {
        Host.OpenWindows += isOpen ? 1 : -1;
        Host.Changed();
    }

    public static void NoteTaken(int click, int control, string result)
    {
        if (result != "handled") Run.Current.Meter.IgnoredClicks++;
        Interlocked.Decrement(ref Host.UntakenClicks);
        Host.Changed();
    }

    static MessageLoop.IFrame FrameOf(object key) => frames.GetOrAdd(key, _ => Host.Loop.NewFrame());

    static CancellationToken Arm(object key)
    {
        Cancel(key);
        return (alarms[key] = new CancellationTokenSource()).Token;
    }

    static void PostUnless(CancellationToken token, Action work, int priority)
    {
        if (!token.IsCancellationRequested) Host.Post(() => { if (!token.IsCancellationRequested) work(); }, priority);
    }
}
