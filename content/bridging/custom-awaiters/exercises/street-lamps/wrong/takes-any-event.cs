// fails: Overlapping updates each go at their own pace
using System.ComponentModel;

public class Updater(LampHub hub)
{
    public async Task<string> UpdateAsync(int lamp)
    {
        var flashed = new TaskCompletionSource<Exception>();
        AsyncCompletedEventHandler handler = (_, e) => flashed.TrySetResult(e.Error);
        hub.FlashCompleted += handler;
        hub.FlashAsync(lamp, lamp);
        Exception error = await flashed.Task;
        hub.FlashCompleted -= handler;
        if (error != null) throw error;

        var back = new TaskCompletionSource();
        var wait = ThreadPool.RegisterWaitForSingleObject(hub.Restart(lamp), (_, _) => back.TrySetResult(), null, Timeout.Infinite, true);
        try { await back.Task.WaitAsync(TimeSpan.FromSeconds(1)); }
        finally { wait.Unregister(null); }

        var read = new TaskCompletionSource<IAsyncResult>();
        hub.BeginGetVersion(lamp, read.SetResult, null);
        return hub.EndGetVersion(await read.Task);
    }
}
