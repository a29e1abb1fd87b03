using var signal = new AutoResetEvent(false);
using var called = new SemaphoreSlim(0);
void Callback(object? state, bool timedOut) { Console.WriteLine($"{state} timedOut={timedOut}"); called.Release(); }
ThreadPool.RegisterWaitForSingleObject(signal, Callback, "first", 20, executeOnlyOnce: true);
await called.WaitAsync();
RegisteredWaitHandle handle = ThreadPool.RegisterWaitForSingleObject(signal, Callback, "second", Timeout.Infinite, true);
signal.Set();
await called.WaitAsync();
handle.Unregister(null);
