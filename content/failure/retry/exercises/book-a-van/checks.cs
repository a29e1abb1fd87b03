using AwaitLab;
using Xunit;

public class PickupChecks
{
    [Fact(DisplayName = "Tries a busy server four times, with growing pauses, then passes on its exception")]
    public async Task BacksOff()
    {
        var courier = new Courier { Trouble = request => new BusyException() };
        Exception error = await Record.ExceptionAsync(() => new Pickups(courier).BookAsync("Quay Street", CancellationToken.None));
        Assert.True(courier.Requests == 4, $"The server was busy every time, and got {courier.Requests} requests instead of 4.");
        long[] pauses = courier.Pauses;
        Assert.True(Enumerable.Range(0, 3).All(i => pauses[i] > (300 << i) - 50 && pauses[i] < (300 << i) + 250),
            $"The pauses should be 300, 600 and 1200 ms. They were {pauses[0]}, {pauses[1]} and {pauses[2]} ms.");
        Assert.True(error is BusyException, $"The last attempt threw BusyException, but the caller got {Name(error)}.");
        var extra = Lab.ElapsedMs - pauses.Sum() - 400;
        Assert.True(extra < 400, $"The caller had to wait another {extra} ms, with no attempt left to wait for.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Retries a timeout, and each booking gets exactly one van")]
    public async Task BooksOnce()
    {
        var courier = new Courier { Trouble = request => request == 1 ? new TaskCanceledException("timed out") : request == 2 ? new BusyException() : null };
        var pickups = new Pickups(courier);
        using var user = new CancellationTokenSource();
        string van = null;
        Exception error = await Record.ExceptionAsync(async () => van = await pickups.BookAsync("Forge Road", user.Token));
        Assert.True(error == null, $"After a timeout and a busy reply, a third attempt would have worked. The caller got {Name(error)}.");
        Assert.True(courier.Vans == 1, $"The first request booked a van, but its reply was lost. Now {courier.Vans} vans are on their way.");
        Assert.True(van == "van 1 to Forge Road", $"The courier booked \"van 1 to Forge Road\", but the caller was told \"{van}\".");

        await pickups.BookAsync("Forge Road", user.Token);
        Assert.True(courier.Vans == 2, "A second, separate booking got no van of its own. The courier took it for a repeat of the first.");

        var silent = new Courier { Trouble = request => request <= 4 ? new TaskCanceledException("timed out") : null };
        error = await Record.ExceptionAsync(() => new Pickups(silent).BookAsync("Forge Road", user.Token));
        Assert.True(silent.Requests == 4, $"Timeouts count towards the four attempts. A server that kept timing out got {silent.Requests} requests.");
        Assert.True(error is TaskCanceledException, $"The fourth attempt timed out too, but the caller got {Name(error)}.");
    }

    [Fact(DisplayName = "Does not repeat a hopeless request")]
    public async Task GivesUp()
    {
        foreach (Exception trouble in new Exception[] { new ArgumentException("no such street"), new UnauthorizedAccessException("account closed") })
        {
            var courier = new Courier { Trouble = request => trouble };
            var began = Lab.ElapsedMs;
            Exception error = await Record.ExceptionAsync(() => new Pickups(courier).BookAsync("Nowhere", CancellationToken.None));
            Assert.True(courier.Requests == 1, $"The courier said \"{trouble.Message}\", and was asked {courier.Requests} times.");
            Assert.True(error == trouble, $"The courier threw {Name(trouble)}, but the caller got {Name(error)}.");
            Assert.True(Lab.ElapsedMs - began < 380, $"The courier said no at 100 ms, but the caller heard at {Lab.ElapsedMs - began} ms.");
        }
    }

    [Fact(DisplayName = "Stops at once when cancelled, in a request or in a pause")]
    public async Task Stops()
    {
        await CancelAt(250, new Courier { ReplyMs = 1000, Trouble = request => new BusyException() }, "the first request");
        await CancelAt(1550, new Courier { Trouble = request => new BusyException() }, "what should be the third pause");
    }

    static async Task CancelAt(int ms, Courier courier, string during)
    {
        using var user = new CancellationTokenSource(ms);
        var began = Lab.ElapsedMs;
        Exception error = await Record.ExceptionAsync(() => new Pickups(courier).BookAsync("Dairy Row", user.Token));
        var took = Lab.ElapsedMs - began;
        Assert.True(error is OperationCanceledException, $"The user cancelled at {ms} ms, during {during}, but the caller got {Name(error)}.");
        Assert.True(took < ms + 250, $"The user cancelled at {ms} ms, during {during}, and had to wait until {took} ms.");
    }

    static string Name(Exception error) => error?.GetType().Name ?? "no exception";
}
