static class Demo
{
    static async Task Main()
    {
        var auction = new Auction();
        Task watcher = WatchAsync(auction);
        foreach (int amount in new[] { 10, 20 })
        {
            await Task.Delay(200);
            auction.Bid(amount);
            Console.WriteLine($"The bid of {amount} is in.");
        }
        await watcher;
    }

    static async Task WatchAsync(Auction auction)
    {
        for (int heard = 0; heard < 2; heard++)
        {
            int bid = await auction.NextBidAsync();
            Console.WriteLine($"  The watcher hears {bid}, and the board shows {auction.Highest}.");
        }
    }
}
