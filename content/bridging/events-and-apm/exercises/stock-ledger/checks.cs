using AwaitLab;
using Xunit;

public class StockroomChecks
{
    [Fact(DisplayName = "Books out what is in stock, and ends each operation once")]
    public async Task Books()
    {
        foreach (var (stock, wanted, replyMs) in new[] { (9, 4, 150), (3, 7, 450) })
        {
            var ledger = new Ledger { Stock = stock, ReplyMs = replyMs };
            int taken = await new Stockroom(ledger).TakeAsync("hinges", wanted);
            int expected = Math.Min(stock, wanted), left = Volatile.Read(ref ledger.Stock);
            Assert.True(taken == expected, $"With {stock} in stock and {wanted} wanted, TakeAsync returned {taken}.");
            Assert.True(left == stock - taken, $"TakeAsync reported {taken} of {stock} as taken, but at that moment the ledger showed {left}.");
            Assert.True(ledger.Ended == ledger.Begun, $"{ledger.Begun} operations were begun, and the calls to an End method came to {ledger.Ended}.");
        }
    }

    [Fact(DisplayName = "A failure of either operation reaches the caller")]
    public async Task Fails()
    {
        foreach (string operation in new[] { "booking", "count" })
        {
            var ledger = new Ledger { Stock = 6, ReplyMs = 150, Refuses = operation };
            Exception error = await Record.ExceptionAsync(() => new Stockroom(ledger).TakeAsync("bolts", 2));
            Assert.True(error is IOException && error.Message.EndsWith(operation),
                $"The ledger refused the {operation} with an IOException, but the caller got {error?.GetType().Name ?? "no exception"}.");
        }
    }

    [Fact(DisplayName = "Waits for the ledger without a thread or a timer")]
    public async Task HoldsNoThread()
    {
        var replies = new Dictionary<string, TaskCompletionSource> { ["count"] = new(), ["booking"] = new() };
        var ledger = new Ledger { Stock = 6, Reply = operation => replies[operation].Task };
        Task<int> taking = Task.Run(() => new Stockroom(ledger).TakeAsync("bolts", 2));
        foreach (string operation in new[] { "count", "booking" })
        {
            int from = Lab.ElapsedMs;
            await Lab.WhenIdle();
            int busyMs = Lab.ElapsedMs - from;
            await Task.Delay(403);
            replies[operation].SetResult();
            Assert.True(busyMs < 5000, $"While the ledger worked on the {operation}, a timer kept your code busy. Let its callback end the wait.");
        }
        await taking;
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms. An End method blocks if its operation is not over.");
    }
}
