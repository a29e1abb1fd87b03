using AwaitLab;
using Xunit;

public class AuctionChecks
{
    [Fact(DisplayName = "A watcher hears each bid once")]
    public async Task HearsEachOnce()
    {
        var auction = new Auction();
        Task<string> early = WatchAsync();
        foreach (var (amount, wins) in new[] { (15, true), (15, false), (40, true), (25, false), (65, true) })
        {
            await Task.Delay(200);
            Assert.True(auction.Bid(amount) == wins, $"Of the bids 15, 15, 40, 25 and 65, one of {amount} was wrongly {(wins ? "refused" : "accepted")}.");
        }
        await Task.WhenAny(early, Task.Delay(500));
        Assert.True(early.IsCompleted, "Three bids were accepted, but the watcher is still waiting to hear one of them.");
        string heard = await early;
        Assert.True(heard == "15, 40, 65", $"The accepted bids were 15, 40 and 65. The watcher heard {heard}.");

        async Task<string> WatchAsync()
        {
            var bids = new List<string>();
            while (bids.Count < 3)
            {
                int bid = await auction.NextBidAsync();
                int highest = auction.Highest;
                bids.Add(highest >= bid ? $"{bid}" : $"{bid} (while Highest was {highest})");
            }
            return string.Join(", ", bids);
        }
    }

    [Fact(DisplayName = "A robot can answer a bid with its own")]
    public async Task AllowsAnAnswer()
    {
        var auction = new Auction();
        Task<int> bystander = auction.NextBidAsync();
        Task<Exception> robot = Record.ExceptionAsync(async () => auction.Bid(await auction.NextBidAsync() + 5));
        await Task.Delay(100);
        auction.Bid(70);
        await Task.Delay(200);
        Assert.True(robot.IsCompleted && bystander.IsCompleted, "Two watchers were waiting for a bid, and 200 ms after it they had not both heard.");
        Exception error = await robot;
        Assert.True(error == null, $"The robot answered a bid of 70 with 75, and got {error?.GetType().Name}: {error?.Message}");
        Assert.True(auction.Highest == 75, $"The robot answered a bid of 70 with 75, but Highest is {auction.Highest}.");
        Assert.True(await bystander == 70, $"The first bid was 70, but a second watcher heard {await bystander}.");
    }

    [Fact(DisplayName = "A slow watcher does not hold up a bidder")]
    public async Task ReturnsAtOnce()
    {
        var auction = new Auction();
        foreach (int amount in new[] { 30, 55 })
        {
            Task watcher = WatchSlowlyAsync();
            await Task.Delay(100);
            var began = Lab.ElapsedMs;
            auction.Bid(amount);
            var took = Lab.ElapsedMs - began;
            Assert.True(took < 200, $"A watcher spent 600 ms on the bid of {amount}, and the call to Bid took {took} ms.");
            await Task.WhenAny(watcher, Task.Delay(1200));
        }

        async Task WatchSlowlyAsync()
        {
            await auction.NextBidAsync();
            Thread.Sleep(600);
        }
    }

    [Fact(DisplayName = "Of two equal bids at the same moment, one wins")]
    public async Task HasOneWinner()
    {
        var auction = new Auction();
        bool[] accepted = await Task.WhenAll(Task.Run(() => auction.Bid(90)), Task.Run(() => auction.Bid(90)));
        Assert.True(accepted[0] != accepted[1], $"Two people bid 90 together, and {(accepted[0] ? "both were accepted" : "both were refused")}.");
    }
}
