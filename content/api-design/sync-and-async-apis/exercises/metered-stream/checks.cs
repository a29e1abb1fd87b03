using AwaitLab;
using Xunit;

public class MeterChecks
{
    static readonly byte[] Data = [1, 2, 3, 4, 5, 6, 7, 8];

    [Fact(DisplayName = "Async calls stay async, and hold no thread")]
    public async Task StaysAsync()
    {
        var body = new ResponseBody { AllowsSync = true, SendMs = 400 };
        var stream = new MeteredStream(body, 100);
        await stream.WriteAsync(Data, 2, 3);
        string sent = string.Join(" ", body.Sent);
        Assert.True(sent == "3 4 5", $"WriteAsync was given the bytes [3 4 5]. When its task finished, the response had [{sent}].");
        await stream.FlushAsync();
        string calls = string.Join(", ", body.Calls);
        Assert.True(calls == "WriteAsync, FlushAsync", $"The application called WriteAsync(buffer, offset, count) and FlushAsync(), and both should arrive as async calls. The response got: {calls}.");
        Assert.True(body.IsFlushed, "The task of FlushAsync finished before the response had been flushed.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms while the response was sending.");
        Assert.True(Lab.ElapsedMs < 1200, $"The response needed 800 ms for the two calls, but they took {Lab.ElapsedMs} ms.");
    }

    [Fact(DisplayName = "Synchronous calls stay synchronous")]
    public void StaysSync()
    {
        var body = new ResponseBody { AllowsSync = true };
        var stream = new MeteredStream(body, 100);
        stream.Write(Data, 1, 2);
        stream.Flush();
        string calls = string.Join(", ", body.Calls);
        Assert.True(calls == "Write, Flush", $"The application called Write, Flush. The response got: {calls}.");
        string sent = string.Join(" ", body.Sent);
        Assert.True(sent == "2 3", $"Write was given the bytes [2 3], but the response got [{sent}].");
    }

    [Fact(DisplayName = "Both kinds of write keep to the allowance, and bill only for what was sent")]
    public async Task SameRules()
    {
        foreach (string method in new[] { "Write", "WriteAsync" })
        {
            var body = new ResponseBody { AllowsSync = true };
            var stream = new MeteredStream(body, 10);
            Task<Exception> Send(int count) => Record.ExceptionAsync(async () =>
            {
                if (method == "Write") stream.Write(Data, 0, count);
                else await stream.WriteAsync(Data, 0, count);
            });

            await Send(6);
            Assert.True(stream.Billed == 6, $"{method} sent 6 bytes, and Billed was {stream.Billed}.");
            Assert.True(await Send(5) is IOException && body.Sent.Count == 6,
                $"With 4 bytes of the allowance left, {method} should refuse 5 with an IOException. The response has had {body.Sent.Count} of the 10 allowed.");
            body.IsBroken = true;
            Assert.True(await Send(3) is IOException, $"The response threw an IOException, but the caller of {method} did not get it.");
            Assert.True(stream.Billed == 6, $"6 bytes were sent and the next {method} failed, but Billed was {stream.Billed}.");
            body.IsBroken = false;
            await Send(4);
            Assert.True(stream.Billed == 10, $"{method} was given exactly the last 4 bytes of the allowance of 10, and Billed was {stream.Billed}.");
        }
    }

    [Fact(DisplayName = "Async calls can be cancelled")]
    public async Task PassesTheToken()
    {
        foreach (string method in new[] { "WriteAsync", "FlushAsync" })
        {
            var body = new ResponseBody { AllowsSync = true, SendMs = 900 };
            var stream = new MeteredStream(body, 100);
            using var source = new CancellationTokenSource(200);
            Exception error = await Record.ExceptionAsync(() =>
                method == "WriteAsync" ? stream.WriteAsync(Data, 0, 8, source.Token) : stream.FlushAsync(source.Token));
            await Lab.WhenIdle();
            Assert.True(error is OperationCanceledException && body.Sent.Count == 0 && !body.IsFlushed,
                $"The token given to {method} was cancelled after 200 ms, but the response never heard of it, or the caller was not told.");
        }
    }
}
