// fails: No thread is tied up during the pauses
public class Gallery
{
    public async Task FadeOutAsync(Speaker[] speakers, int stepMs)
    {
        var fades = new List<Task>();
        foreach (Speaker speaker in speakers)
            fades.Add(Task.Run(() => Fade(speaker, stepMs)));

        foreach (Task fade in fades)
            await fade;
    }

    private void Fade(Speaker speaker, int stepMs)
    {
        for (int volume = 2; volume >= 0; volume--)
        {
            speaker.SetVolume(volume);
            if (volume > 0) Pause(stepMs);
        }
    }

    private void Pause(int ms) => Task.Delay(ms).Wait();
}
