// fails: Saves a film of all the frames
using System.Windows.Controls;

public class TimeLapse(Microscope microscope, Encoder encoder, TextBlock status)
{
    public async Task RecordAsync(int frames, int gapMs)
    {
        var shots = new List<string>();
        try
        {
            string film = await Task.Factory
                .StartNew(async () =>
                {
                    for (int frame = 1; frame <= frames; frame++)
                    {
                        if (frame > 1) Thread.Sleep(gapMs);
                        shots.Add(await microscope.CaptureAsync());
                        status.Text = $"Frame {frame}";
                    }
                }, TaskCreationOptions.LongRunning)
                .ContinueWith(capture => EncodeAsync(shots))
                .Unwrap();
            status.Text = $"Saved {film}";
        }
        catch (IOException)
        {
            status.Text = "Recording failed";
        }
    }

    private Task<string> EncodeAsync(List<string> shots)
    {
        return Task.Run(() => encoder.Encode(shots));
    }
}
