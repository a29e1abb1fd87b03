// fails: Is told when each step ends, and does not poll
using System.ComponentModel;

public class Updater(LampHub hub)
{
    private const TaskCreationOptions Queued = TaskCreationOptions.RunContinuationsAsynchronously;

    // With each old style wrapped once, the steps read as they did, and nothing pumps.
    public async Task<string> UpdateAsync(int lamp)
    {
        await FlashAsync(lamp);
        if (!await WaitAsync(hub.Restart(lamp), 1000))
            throw new TimeoutException($"Lamp {lamp} did not come back.");
        return await Task.Factory.FromAsync(hub.BeginGetVersion, hub.EndGetVersion, lamp, null);
    }

    private async Task FlashAsync(int lamp)
    {
        var source = new TaskCompletionSource(Queued);
        void OnCompleted(object sender, AsyncCompletedEventArgs e)
        {
            // Every lamp's event comes here. Taking another's is what restarted a lamp too soon.
            if (e.UserState != source) return;
            if (e.Error != null) source.TrySetException(e.Error);
            else source.TrySetResult();
        }

        hub.FlashCompleted += OnCompleted;
        try
        {
            hub.FlashAsync(lamp, userState: source);
            await source.Task;
        }
        finally { hub.FlashCompleted -= OnCompleted; }
    }

    private static async Task<bool> WaitAsync(WaitHandle handle, int timeoutMs)
    {
        for (int waitedMs = 0; waitedMs < timeoutMs; waitedMs += 100)
        {
            await Task.Delay(100);
            if (handle.WaitOne(0)) return true;
        }
        return false;
    }
}
