public class Gallery
{
    public async Task FadeOutAsync(Speaker[] speakers, int stepMs)
    {
        // Each call returns at its first pause, so this loop starts every fade at once.
        // There is nothing to compute, and so no need for Task.Run.
        var fades = new List<Task>();
        foreach (Speaker speaker in speakers)
            fades.Add(FadeAsync(speaker, stepMs));

        foreach (Task fade in fades)
            await fade;
    }

    private async Task FadeAsync(Speaker speaker, int stepMs)
    {
        for (int volume = 2; volume >= 0; volume--)
        {
            speaker.SetVolume(volume);
            // A pause is now a timer and not a thread, so any number can overlap.
            if (volume > 0) await Task.Delay(stepMs);
        }
    }
}
