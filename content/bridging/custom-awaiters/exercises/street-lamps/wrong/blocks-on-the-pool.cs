// fails: Returns at once, and holds no thread
using System.ComponentModel;

public class Updater(LampHub hub)
{
    public async Task<string> UpdateAsync(int lamp)
    {
        var flashed = new TaskCompletionSource<Exception>();
        AsyncCompletedEventHandler handler = (_, e) => { if (lamp.Equals(e.UserState)) flashed.TrySetResult(e.Error); };
        hub.FlashCompleted += handler;
        hub.FlashAsync(lamp, lamp);
        Exception error = await flashed.Task;
        hub.FlashCompleted -= handler;
        if (error != null) throw error;

        WaitHandle back = hub.Restart(lamp);
        if (!await Task.Run(() => back.WaitOne(1000))) throw new TimeoutException();

        var read = new TaskCompletionSource<IAsyncResult>();
        hub.BeginGetVersion(lamp, read.SetResult, null);
        return hub.EndGetVersion(await read.Task);
    }
}
