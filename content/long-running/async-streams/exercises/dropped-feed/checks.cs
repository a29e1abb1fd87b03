using AwaitLab;
using Xunit;

public class FeedChecks
{
    static async Task<(string Ids, Exception Error)> Follow(ArrivalFeed feed, CancellationToken token = default)
    {
        var ids = new List<int>();
        Exception error = await Record.ExceptionAsync(async () =>
        {
            await foreach (Arrival arrival in new Arrivals(feed).FollowAsync(default).WithCancellation(token)) ids.Add(arrival.Id);
        });
        return (string.Join(", ", ids), error);
    }

    [Fact(DisplayName = "Gives every arrival once, pausing after each drop")]
    public async Task HidesDrops()
    {
        var feed = new ArrivalFeed { ApartMs = 10, DropsAfter = [2, 0, 1], Today = [new(5, "Ely"), new(6, "Diss"), new(20, "March"), new(31, "Stoke")] };
        var (ids, error) = await Follow(feed);
        Assert.True(error == null, $"After arrivals {ids}, the reader got {error?.GetType().Name}: {error?.Message}.");
        Assert.True(ids == "5, 6, 20, 31", $"The feed had arrivals 5, 6, 20 and 31, and dropped three times. The reader got {ids}.");
        Assert.True(Lab.ElapsedMs is > 1100 and < 2000, $"Three pauses of 400 ms should make the whole reading take about 1,300 ms. It took {Lab.ElapsedMs}.");
    }

    [Fact(DisplayName = "Other failures reach the reader")]
    public async Task OtherFailures()
    {
        var (ids, error) = await Follow(new ArrivalFeed { Fault = () => new UnauthorizedAccessException("The key has expired") });
        Assert.True(error is UnauthorizedAccessException, $"The feed threw UnauthorizedAccessException, but the reader got {error?.GetType().Name ?? "no exception"}.");
        Assert.True(ids == "3, 8", $"Arrivals 3 and 8 came before the failure, but the reader got \"{ids}\".");
    }

    [Fact(DisplayName = "Arrivals come as they happen, and leaving hangs up")]
    public async Task HangsUp()
    {
        var feed = new ArrivalFeed { ApartMs = 350, DropsAfter = [] };
        await foreach (Arrival arrival in new Arrivals(feed).FollowAsync(default)) break;
        Assert.True(Lab.ElapsedMs < 650, $"The first train came at 350 ms, and the reader left as soon as it heard. That took until {Lab.ElapsedMs} ms.");
        Assert.True(feed.Connected == 0, "The reader left its loop after one arrival, and the feed was left connected.");
    }

    [Fact(DisplayName = "Cancelling stops it at once, while listening or pausing")]
    public async Task Cancels()
    {
        foreach (bool pausing in new[] { false, true })
        {
            var feed = new ArrivalFeed { ApartMs = pausing ? 1 : 900, DropsAfter = [0] };
            using var leave = new CancellationTokenSource();
            var reading = Follow(feed, leave.Token);
            await Task.Delay(110);
            leave.Cancel();
            var cancelled = Lab.ElapsedMs;
            var (_, error) = await reading;
            var took = Lab.ElapsedMs - cancelled;
            string story = $"The reader cancelled {(pausing ? "during the pause after a drop" : "while waiting for a train")}";
            Assert.True(took < 200, $"{story}, and was kept waiting for another {took} ms.");
            Assert.True(error is null or OperationCanceledException, $"{story}, and got {error?.GetType().Name}.");
            Assert.True(feed.Connected == 0, $"{story}, and the feed was left connected.");
        }
    }
}
