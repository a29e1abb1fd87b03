using AwaitLab;
using Xunit;

public class StreamChecks
{
    [Fact(DisplayName = "A crowd is served as quickly as one viewer, with no thread tied up")]
    public async Task ServesACrowd()
    {
        var streams = new Streams(new RightsService { CheckMs = 410 });
        var tokens = new CancellationToken[9];
        var results = await Simulate.Requests(9, 7, async i => { tokens[i] = await streams.StartAsync($"viewer{i}", "Low Tide"); });
        int slowest = results.Max(result => result.LatencyMs);
        Assert.True(slowest < 700, $"The rights check takes 410 ms, but the slowest of nine viewers waited {slowest} ms.");
        Assert.True(Lab.ThreadTimeMs < 300, $"Nine viewers pressed Play, and threads were held for {Lab.ThreadTimeMs} ms in all.");
        Assert.True(!tokens.Any(token => token.IsCancellationRequested), "Nine different accounts pressed Play, and one of their streams was stopped.");
    }

    [Fact(DisplayName = "Changing screens holds up nobody")]
    public async Task ChangesScreens()
    {
        var streams = new Streams(new RightsService { CheckMs = 150 });
        var phone = new Player(await streams.StartAsync("mover", "Low Tide"));
        var results = await Simulate.Requests(2, 200, i => streams.StartAsync(i == 0 ? "mover" : "newcomer", "Low Tide"));
        Assert.True(results[1].LatencyMs < 500, $"One viewer changed screens, and a newcomer on another account waited {results[1].LatencyMs} ms for a check of 150 ms.");
        Assert.True(results[0].LatencyMs < 500, $"The viewer who changed screens waited {results[0].LatencyMs} ms for a check of 150 ms.");
        Assert.True(phone.Stopped, "The television had been playing for 200 ms, and the phone had not been stopped.");
    }

    [Fact(DisplayName = "An account is left with exactly one stream")]
    public async Task KeepsOne()
    {
        var streams = new Streams(new RightsService { CheckMs = 110, Premium = "The Final" });
        CancellationToken[] tokens = await Task.WhenAll(streams.StartAsync("family", "Low Tide"), streams.StartAsync("family", "Moth"));
        await Task.Delay(200);
        int live = tokens.Count(token => !token.IsCancellationRequested);
        Assert.True(live == 1, $"Two screens on one account pressed Play together, and {live} were left playing.");

        Exception error = await Record.ExceptionAsync(() => streams.StartAsync("family", "The Final"));
        Assert.True(error is InvalidOperationException, $"The Final is not in the family's plan, but the caller got {error?.GetType().Name ?? "a stream"}.");
        await Task.Delay(200);
        Assert.True(tokens.Any(token => !token.IsCancellationRequested), "A film was refused, and the one that was playing was stopped all the same.");
    }
}
