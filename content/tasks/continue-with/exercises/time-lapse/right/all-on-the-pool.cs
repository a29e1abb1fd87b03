using System.Windows.Controls;

public class TimeLapse(Microscope microscope, Encoder encoder, TextBlock status)
{
    public async Task RecordAsync(int frames, int gapMs)
    {
        var progress = new Progress<int>(frame => status.Text = $"Frame {frame}");
        try
        {
            string film = await Task.Run(() => FilmAsync(frames, gapMs, progress));
            status.Text = $"Saved {film}";
        }
        catch (IOException)
        {
            status.Text = "Recording failed";
        }
    }

    private async Task<string> FilmAsync(int frames, int gapMs, IProgress<int> progress)
    {
        var shots = new List<string>();
        for (int frame = 1; frame <= frames; frame++)
        {
            if (frame > 1) await Task.Delay(gapMs);
            shots.Add(await microscope.CaptureAsync());
            progress.Report(frame);
        }
        return encoder.Encode(shots);
    }
}
