using System.ComponentModel;

public sealed class LampHub
{
    public event AsyncCompletedEventHandler FlashCompleted;

    /// <summary>A lamp that is unknown to the hub fails before this returns.</summary>
    public async void FlashAsync(int lamp, object userState)
    {
        Exception error = null;
        if (Lamps.TryGetValue(lamp, out Lamp found))
        {
            await Task.Delay(found.FlashMs);
            found.Flashed = true;
        }
        else error = new IOException($"no lamp {lamp}");
        FlashCompleted?.Invoke(this, new AsyncCompletedEventArgs(error, false, userState));
    }

    /// <summary>The handle is signalled when the lamp is back.</summary>
    public WaitHandle Restart(int lamp)
    {
        Interlocked.Increment(ref Restarts);
        var back = new ManualResetEvent(false);
        if (Lamps.TryGetValue(lamp, out Lamp found) && !found.StaysOff)
        {
            string version = found.Flashed ? found.Firmware : "corrupt";
            Task.Delay(found.RestartMs).ContinueWith(_ => { found.Version = version; back.Set(); }, TaskScheduler.Default);
        }
        return back;
    }

    public IAsyncResult BeginGetVersion(int lamp, AsyncCallback callback, object state) =>
        TaskToAsyncResult.Begin(ReadAsync(Lamps[lamp]), callback, state);

    public string EndGetVersion(IAsyncResult reading) => TaskToAsyncResult.End<string>(reading);

    static async Task<string> ReadAsync(Lamp lamp)
    {
        string version = lamp.Version;
        await Task.Delay(lamp.ReadMs).ConfigureAwait(false);
        return version;
    }

    internal int Restarts;
    internal Dictionary<int, Lamp> Lamps { get; } = new();
    internal int Handlers => FlashCompleted?.GetInvocationList().Length ?? 0;
}

internal sealed class Lamp
{
    public int FlashMs = 200, RestartMs = 110, ReadMs = 60;
    public string Firmware = "2.0";
    public bool StaysOff;
    public volatile bool Flashed;
    public volatile string Version = "1.0";
}

static class Demo
{
    static async Task Main()
    {
        var hub = new LampHub { Lamps = { [1] = new Lamp(), [2] = new Lamp { FlashMs = 900 } } };
        var updater = new Updater(hub);
        await Task.WhenAll(ClickAsync(1, 10), ClickAsync(2, 100));

        async Task ClickAsync(int lamp, int atMs)
        {
            await Task.Delay(atMs);
            Console.WriteLine($"Lamp {lamp}: {await updater.UpdateAsync(lamp)}");
        }
    }
}
