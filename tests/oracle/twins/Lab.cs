using System.Linq;
using AwaitLab.Oracle;

namespace AwaitLab;

/// <summary>The twin of src/library/testing/lab.ts, in real time.</summary>
public static class Lab
{
    const int GlanceMs = 20, LongestIdleWaitMs = 60_000;

    static Meter Meter => Run.Current.Meter;

    public static int ElapsedMs => (int)Meter.NowMs;
    public static int LongestUiFreezeMs => (int)Meter.LongestUiFreezeMs;
    public static int BlockedThreads => Meter.BlockedThreads;
    public static int BlockedMs => (int)Meter.BlockedMs;
    public static int ThreadTimeMs => (int)Meter.HeldMs;
    public static int ThreadsUsed => Meter.Threads.Length;
    public static int PeakConcurrency => Meter.PeakOperations;
    public static int PoolThreads => ThreadPool.ThreadCount;
    public static int SlowestRequestMs => (int)Meter.SlowestRequestMs;
    public static int FailedRequests => Meter.FailedRequests;
    public static int SlowestClickMs => (int)Meter.SlowestClickMs;
    public static int IgnoredClicks => Meter.IgnoredClicks;
    public static int Frames => (Run.Current.Host as GameHost)?.Frame ?? 1;
    public static int LongestFrameMs => (int)Meter.LongestFrameMs;
    public static string Output => Run.Current.Stdout;

    public static Task WhenIdle()
    {
        var idle = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        int deadlineMs = ElapsedMs + LongestIdleWaitMs;
        new Thread(() =>
        {
            for (int quietGlances = 0; quietGlances < 2 && ElapsedMs < deadlineMs; quietGlances = IsIdle ? quietGlances + 1 : 0)
                Thread.Sleep(GlanceMs);
            idle.SetResult();
        }) { IsBackground = true }.UnsafeStart();
        return idle.Task;
    }

    public static async Task Finish(Action call) { call(); await WhenIdle(); }
    public static async Task Finish(Func<Task> call) { await call(); await WhenIdle(); }
    public static async Task Finish(Func<ValueTask> call) { await call(); await WhenIdle(); }

    static bool IsIdle => Run.Current.IsQuiet && Run.Current.Host is not UiHost { IsBusy: true };
}
