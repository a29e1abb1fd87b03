using System.Windows.Controls;

public class TimeLapse(Microscope microscope, Encoder encoder, TextBlock status)
{
    public async Task RecordAsync(int frames, int gapMs)
    {
        var shots = new List<string>();
        try
        {
            // The loop only waits, so it needs no thread of its own. Its awaits are made
            // on the UI thread and come back to it, which is why it may set the text.
            for (int frame = 1; frame <= frames; frame++)
            {
                if (frame > 1) await Task.Delay(gapMs);
                shots.Add(await microscope.CaptureAsync());
                status.Text = $"Frame {frame}";
            }

            // The one piece of work gets a hot task on the pool. Unlike a ContinueWith,
            // this line is not reached if a capture has thrown.
            string film = await Task.Run(() => encoder.Encode(shots));
            status.Text = $"Saved {film}";
        }
        catch (IOException)
        {
            status.Text = "Recording failed";
        }
    }
}
