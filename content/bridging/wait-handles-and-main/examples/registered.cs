var warm = new ManualResetEvent(false); // the driver's
using var heater = new Timer(_ => warm.Set(), null, 700, Timeout.Infinite);

Console.WriteLine($"Warm within 300 ms: {await WaitAsync(warm, 300)}");
Console.WriteLine($"Warm within 2 s more: {await WaitAsync(warm, 2000)}");

async Task<bool> WaitAsync(WaitHandle handle, int timeoutMs)
{
    var source = new TaskCompletionSource<bool>(
        TaskCreationOptions.RunContinuationsAsynchronously);
    RegisteredWaitHandle wait = ThreadPool.RegisterWaitForSingleObject(
        handle,
        (_, timedOut) => source.TrySetResult(!timedOut),
        state: null,
        timeoutMs,
        executeOnlyOnce: true);

    try { return await source.Task; }
    finally { wait.Unregister(null); }
}
