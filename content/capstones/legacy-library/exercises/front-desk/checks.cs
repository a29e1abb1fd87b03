using AwaitLab;
using Xunit;

public class DeskChecks
{
    readonly Desk desk = new();

    static string Saved => string.Join(", ", Outside.Log.Split(", ").Where(line => !line.StartsWith("sent")));

    void Ask(string member, string rooms)
    {
        desk.Member.Text = member;
        desk.Rooms.Text = rooms;
        Simulate.Click(desk.Book);
    }

    [Fact(DisplayName = "Books the free rooms in order, without freezing")]
    public async Task Books()
    {
        Outside.DatabaseMs = 250;
        Outside.Note("saved Hall for Ada");
        Ask("Bo", "Studio, Hall, Annexe");
        await Lab.WhenIdle();
        Assert.True(desk.Status.Text == "Bo has 2 of 3", $"Bo asked for three rooms, of which one was taken. The status line says \"{desk.Status.Text}\".");
        Assert.True(Saved == "saved Hall for Ada, saved Studio for Bo, saved Annexe for Bo", $"Bo asked for the Studio, Ada's Hall and the Annexe. The database has: {Saved}.");
        Assert.True(Lab.LongestUiFreezeMs < 400, $"The window froze for {Lab.LongestUiFreezeMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 700, $"The window stayed responsive, but other threads were held for {Lab.ThreadTimeMs} ms. The library no longer needs that.");
    }

    [Fact(DisplayName = "Stops when the database is down, and works again afterwards")]
    public async Task Down()
    {
        Outside.DownFor = "Cellar";
        Ask("Cy", "Cellar, Loft");
        await Lab.WhenIdle();
        Assert.True(desk.Status.Text == "The database is down", $"The database failed on the first room. The status line says \"{desk.Status.Text}\".");
        Assert.True(Saved == "nothing", $"The database failed on the first room, but the desk went on, and {Saved}.");
        Ask("Di", "Garden");
        await Lab.WhenIdle();
        Assert.True(desk.Status.Text == "Di has 1 of 1", $"After the failure, the receptionist asked for the Garden for Di. The status line says \"{desk.Status.Text}\".");
    }

    [Fact(DisplayName = "Typing and clicking meanwhile change nothing")]
    public async Task Meanwhile()
    {
        Outside.DatabaseMs = 200;
        Ask("Ed", "Loft, Kitchen");
        await Task.Delay(130);
        Ask("Flo", "Garden");
        await Lab.WhenIdle();
        Assert.True(Saved == "saved Loft for Ed, saved Kitchen for Ed",
            $"While the Loft and the Kitchen were being booked for Ed, the receptionist typed Flo and Garden, and clicked. The database has: {Saved}.");
        Assert.True(desk.Status.Text == "Ed has 2 of 2", $"Both rooms went to Ed, but the status line says \"{desk.Status.Text}\".");
    }
}
