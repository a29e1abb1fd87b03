// fails: A microscope failure stops the recording
using System.Windows.Controls;

public class TimeLapse(Microscope microscope, Encoder encoder, TextBlock status)
{
    public async Task RecordAsync(int frames, int gapMs)
    {
        var shots = new List<string>();
        try
        {
            string film = await CaptureAsync().ContinueWith(capture => encoder.Encode(shots));
            status.Text = $"Saved {film}";
        }
        catch (IOException)
        {
            status.Text = "Recording failed";
        }

        async Task CaptureAsync()
        {
            for (int frame = 1; frame <= frames; frame++)
            {
                if (frame > 1) await Task.Delay(gapMs);
                shots.Add(await microscope.CaptureAsync());
                status.Text = $"Frame {frame}";
            }
        }
    }
}
