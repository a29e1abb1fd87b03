public class Gallery
{
    public async Task FadeOutAsync(Speaker[] speakers, int stepMs)
    {
        for (int volume = 2; volume >= 0; volume--)
        {
            foreach (Speaker speaker in speakers)
                speaker.SetVolume(volume);
            if (volume > 0) await Task.Delay(stepMs);
        }
    }
}
