using AwaitLab;
using Xunit;

public class GalleryChecks
{
    [Fact(DisplayName = "Every speaker takes each step on time")]
    public async Task FadesTogether()
    {
        Speaker[] speakers = Speaker.Install(7);
        await new Gallery().FadeOutAsync(speakers, stepMs: 400);
        for (int i = 0; i < speakers.Length; i++)
        {
            var steps = speakers[i].Steps();
            if (steps.Length != 3 || steps[0].Volume != 2 || steps[1].Volume != 1 || steps[2].Volume != 0)
                Assert.Fail($"When FadeOutAsync finished, speaker {i + 1} should have been set to [2, 1, 0]. It had been set to [{string.Join(", ", steps.Select(step => step.Volume))}].");
            for (int step = 0; step < 3; step++)
            {
                long late = steps[step].AtMs - step * 400;
                if (late < -30 || late > 250)
                    Assert.Fail($"Speaker {i + 1} of 7 should go to volume {2 - step} at {step * 400} ms. It did so at {steps[step].AtMs} ms.");
            }
        }
    }

    [Fact(DisplayName = "The fade lasts for two pauses of the given length")]
    public async Task KeepsThePace()
    {
        await new Gallery().FadeOutAsync(Speaker.Install(1), stepMs: 750);
        Assert.True(Lab.ElapsedMs > 1450 && Lab.ElapsedMs < 1800,
            $"With pauses of 750 ms, the fade should finish at 1,500 ms. It finished at {Lab.ElapsedMs} ms.");
    }

    [Fact(DisplayName = "No thread is tied up during the pauses")]
    public async Task HoldsNoThread()
    {
        await new Gallery().FadeOutAsync(Speaker.Install(2), stepMs: 300);
        Assert.True(Lab.ThreadTimeMs < 200, $"Fading two speakers held threads for {Lab.ThreadTimeMs} ms in all, only to let time pass.");
    }
}
