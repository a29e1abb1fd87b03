using AwaitLab.Oracle;

namespace AwaitLab;

/// <summary>The twin of src/library/hosts/seams/server.ts.</summary>
static class Server
{
    /// <summary>What the program has assigned to `HttpContext.Current`, and in which piece of pool work.</summary>
    [ThreadStatic] static (object Context, int? Task)? assigned;

    public static object ContextOf(bool isClassic, Func<int, object> create)
    {
        if (isClassic && assigned is { } own && own.Task == Task.CurrentId) return own.Context;
        Request request = isClassic ? AspNetSynchronizationContext.Entered : Request.Flowing;
        return request == null ? null : LazyInitializer.EnsureInitialized(ref request.HttpContext, () => create(request.Number));
    }

    public static void Assign(object context) => assigned = (context, Task.CurrentId);

    public static Task Send(int count, int apartMs, Func<int, Task> handler, bool isSynchronous) =>
        Request.Send(count, apartMs, handler, isSynchronous);

    public static void Report(Task load, Action<int, int, Exception> take)
    {
        foreach (Request request in ((Task<Request[]>)load).Result) take(request.QueuedMs, request.LatencyMs, request.Error);
    }
}
