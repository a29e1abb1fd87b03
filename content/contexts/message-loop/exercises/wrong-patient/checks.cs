using AwaitLab;
using Xunit;

public class TheatreChecks
{
    static TheatreWindow Click(DoorSign sign, params int[] times)
    {
        var theatre = new TheatreWindow(sign, ["Diaz", "Eze", "Fox", "Gill", "Haas"]);
        foreach (int atMs in times) Simulate.Click(theatre.Next, atMs);
        return theatre;
    }

    [Fact(DisplayName = "Every click moves the window on at once")]
    public async Task MovesOn()
    {
        var theatre = Click(new DoorSign { FirstMs = 1100 }, 0, 150, 300);
        await Task.Delay(650);
        Assert.True(theatre.Patient.Text == "Fox", $"After three clicks the window should name the third patient, Fox. It named \"{theatre.Patient.Text}\".");
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms.");
    }

    [Fact(DisplayName = "The sign gets one name at a time, and then the latest")]
    public async Task SkipsAhead()
    {
        var sign = new DoorSign { FirstMs = 700, LaterMs = 800 };
        Click(sign, 0, 150, 300, 1200);
        await Task.Delay(950);
        Assert.True(!sign.Overlapped, $"The sign was given a name while it was still redrawing. So far it has had [{sign.Given}].");
        Assert.True(sign.Given == "Diaz, Fox",
            $"The nurse moved on to Eze and then Fox while the sign drew Diaz. Just after that redraw, the sign should have had [Diaz, Fox], but it had had [{sign.Given}].");
        await Lab.WhenIdle();
        Assert.True(sign.Given == "Diaz, Fox, Gill" && !sign.Overlapped,
            $"The nurse moved on to Gill while the sign drew Fox. It should have had [Diaz, Fox, Gill], each after the last was done. It had [{sign.Given}]{(sign.Overlapped ? ", overlapping" : "")}.");
    }

    [Fact(DisplayName = "A failed redraw is reported, and loses no later name")]
    public async Task SurvivesFailure()
    {
        var sign = new DoorSign { FirstMs = 500, LaterMs = 450, FailsOn = "Diaz" };
        var theatre = Click(sign, 0, 150, 1300);
        await Task.Delay(720);
        Assert.True(theatre.Status.Text == "Sign offline", $"The redraw for Diaz had just failed, but the status was \"{theatre.Status.Text}\".");
        await Lab.WhenIdle();
        Assert.True(sign.Given == "Diaz, Eze, Fox",
            $"The nurse moved on to Eze during a redraw that failed, and much later to Fox. The sign should have had [Diaz, Eze, Fox], but it had [{sign.Given}].");
    }
}
