using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class TimeLapseChecks
{
    [Fact(DisplayName = "Saves a film of all the frames")]
    public async Task SavesTheFilm()
    {
        var status = new TextBlock();
        var microscope = new Microscope { Slide = "yeast", TakesMs = 150 };
        await new TimeLapse(microscope, new Encoder { TakesMs = 20 }, status).RecordAsync(3, 110);
        Assert.True(status.Text == "Saved yeast1-yeast2-yeast3.mp4",
            $"When the task finished, the window should have shown \"Saved yeast1-yeast2-yeast3.mp4\". It showed \"{status.Text}\".");
        Assert.True(Lab.ElapsedMs < 1300, $"Three captures of 150 ms, with pauses of 110 ms, need about 700 ms. They took {Lab.ElapsedMs} ms.");
    }

    [Fact(DisplayName = "Shows each frame, and pauses only between frames")]
    public async Task KeepsThePace()
    {
        var status = new TextBlock();
        var microscope = new Microscope { TakesMs = 300 };
        Task recording = new TimeLapse(microscope, new Encoder { TakesMs = 600 }, status).RecordAsync(2, 800);
        await Task.Delay(100);
        Assert.True(status.Text != "Frame 1", "The window showed \"Frame 1\" before the microscope had delivered it.");
        foreach (var (waitMs, expected) in new[] { (600, "Frame 1"), (1050, "Frame 2") })
        {
            await Task.Delay(waitMs);
            Assert.True(status.Text == expected,
                $"A capture takes 300 ms and the pause 800 ms. At {Lab.ElapsedMs} ms the window should show \"{expected}\", but it showed \"{status.Text}\".");
        }
        await recording;
        Assert.True(microscope.BeganMs.Count == 2, $"Two frames were asked for, and {microscope.BeganMs.Count} were taken.");
        long apart = microscope.BeganMs[1] - microscope.BeganMs[0];
        Assert.True(apart > 1050, $"A capture of 300 ms and a pause of 800 ms put the frames 1,100 ms apart. They were {apart} ms apart.");
        Assert.True(Lab.ElapsedMs < 2500, $"The film could have been saved at 2,000 ms, but that took until {Lab.ElapsedMs} ms. No pause is needed after the last frame.");
    }

    [Fact(DisplayName = "A microscope failure stops the recording")]
    public async Task StopsOnFailure()
    {
        var status = new TextBlock();
        var microscope = new Microscope { FailsAt = 2 };
        var encoder = new Encoder { TakesMs = 20 };
        await new TimeLapse(microscope, encoder, status).RecordAsync(3, 110);
        Assert.True(status.Text == "Recording failed", $"The second frame failed, but the window showed \"{status.Text}\".");
        await Lab.WhenIdle();
        Assert.True(encoder.Calls == 0, "The second frame failed, but the encoder was called anyway.");
        Assert.True(microscope.BeganMs.Count == 2, $"The second frame failed, but the microscope was asked for {microscope.BeganMs.Count}.");
    }

    [Fact(DisplayName = "The window stays alive, and no thread sits blocked")]
    public async Task StaysAlive()
    {
        await new TimeLapse(new Microscope { TakesMs = 250 }, new Encoder(), new TextBlock()).RecordAsync(2, 500);
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms.");
        Assert.True(Lab.BlockedMs < 200, $"A thread did nothing for {Lab.BlockedMs} ms but wait.");
    }
}
