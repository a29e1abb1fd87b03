using System.ComponentModel;
using System.Windows.Forms;

public class Updater(LampHub hub)
{
    public Task<string> UpdateAsync(int lamp)
    {
        bool flashed = false;
        hub.FlashCompleted += (_, e) => flashed = true;
        hub.FlashAsync(lamp, userState: null);
        while (!flashed)
        {
            Thread.Sleep(70);
            Application.DoEvents();
        }

        WaitHandle back = hub.Restart(lamp);
        if (!back.WaitOne(1000))
            throw new TimeoutException($"Lamp {lamp} did not come back.");

        IAsyncResult reading = hub.BeginGetVersion(lamp, null, null);
        return Task.FromResult(hub.EndGetVersion(reading));
    }
}
