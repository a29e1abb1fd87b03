using AwaitLab;
using Xunit;

public class TrackerChecks
{
    [Fact(DisplayName = "Finishes when every handler has, without blocking")]
    public async Task Waits()
    {
        await Confirm("PK-7", (1300, null), (200, null));
        await Confirm("PK-31", (150, null));
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the handlers.");
    }

    [Fact(DisplayName = "Reports every failure, and still calls the other handlers")]
    public async Task Reports()
    {
        await Confirm("PK-58", (200, new IOException("billing is down")), (350, null), (500, new FormatException("bad phone number")));
        await Confirm("PK-90", (400, new TaskCanceledException("the survey timed out")), (150, null));
    }

    [Fact(DisplayName = "Works when nobody has subscribed")]
    public Task HasNoHandlers() => Confirm("PK-12");

    static async Task Confirm(string parcel, params (int Ms, Exception Trouble)[] handlers)
    {
        var tracker = new Tracker();
        var finished = new List<string>();
        foreach (var (ms, trouble) in handlers)
            tracker.Delivered += async given =>
            {
                await Task.Delay(ms);
                lock (finished) finished.Add(given);
                if (trouble != null) throw trouble;
            };

        var began = Lab.ElapsedMs;
        List<string> problems = null;
        Exception error = await Record.ExceptionAsync(async () => problems = await tracker.ConfirmAsync(parcel));
        var took = Lab.ElapsedMs - began;
        Assert.True(error == null, $"With {handlers.Length} handlers, ConfirmAsync threw {error?.GetType().Name} ({error?.Message}).");

        int done;
        lock (finished) done = finished.Count(given => given == parcel);
        Assert.True(done == handlers.Length, $"When ConfirmAsync answered, {done} of {handlers.Length} handlers had finished with {parcel}.");
        int inTurn = handlers.Sum(each => each.Ms);
        Assert.True(took < inTurn + 400, $"The handlers need {inTurn} ms even in turn, but the answer took {took} ms.");

        string expected = string.Join("; ", handlers.Where(each => each.Trouble != null).Select(each => each.Trouble.Message).OrderBy(text => text));
        string reported = string.Join("; ", problems.OrderBy(text => text));
        Assert.True(reported == expected, $"The handlers failed with [{expected}], but ConfirmAsync reported [{reported}].");
    }
}
