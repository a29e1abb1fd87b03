using AwaitLab;
using Xunit;

public class TaxChecks
{
    static TaxClient Client(TaxService service, int timeoutMs) => new(service, TimeSpan.FromMilliseconds(timeoutMs));

    static string Name(Exception error) => error == null ? "an answer" : error.GetType().Name;

    [Fact(DisplayName = "Passes on the service's answer or failure, and holds no thread")]
    public async Task Answers()
    {
        int rate = await Client(new TaxService { ReplyMs = 600 }, 1500).GetRateAsync("Portugal", default);
        Assert.True(rate == 22, $"The service said 22, but the caller got {rate}.");
        Assert.True(Lab.ElapsedMs < 950, $"The service answered after 600 ms, but the caller waited {Lab.ElapsedMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms while the service worked.");
        Exception error = await Record.ExceptionAsync(() => Client(new TaxService { ReplyMs = 50 }, 1500).GetRateAsync("Atlantis", default));
        Assert.True(error is KeyNotFoundException, $"The service failed with KeyNotFoundException, but the caller got {Name(error)}.");
    }

    [Fact(DisplayName = "A slow request is cancelled, and gives a TimeoutException")]
    public async Task TimesOut()
    {
        foreach (int timeoutMs in new[] { 200, 800 })
        {
            var service = new TaxService { ReplyMs = 1700 };
            int start = Lab.ElapsedMs;
            Exception error = await Record.ExceptionAsync(() => Client(service, timeoutMs).GetRateAsync("Peru", default));
            int tookMs = Lab.ElapsedMs - start;
            Assert.True(error is TimeoutException && tookMs > timeoutMs - 100 && tookMs < timeoutMs + 350,
                $"The caller should get a TimeoutException after {timeoutMs} ms, but got {Name(error)} after {tookMs} ms.");
            await Lab.WhenIdle();
            Assert.True(service.Answers == 0, "The caller was told of the timeout, but the request was never cancelled and ran to its end.");
        }
    }

    [Fact(DisplayName = "The caller's token cancels the request")]
    public async Task Cancels()
    {
        var service = new TaxService { ReplyMs = 1700 };
        using var caller = new CancellationTokenSource(250);
        Exception error = await Record.ExceptionAsync(() => Client(service, 1100).GetRateAsync("Peru", caller.Token));
        Assert.True(error is OperationCanceledException && Lab.ElapsedMs < 650,
            $"The caller cancelled after 250 ms, and got {Name(error)} after {Lab.ElapsedMs} ms.");
        await Lab.WhenIdle();
        Assert.True(service.Answers == 0, "The caller stopped waiting, but the request was never cancelled and ran to its end.");
    }

    [Fact(DisplayName = "A blank country throws from the call itself")]
    public async Task ChecksFirst()
    {
        Task task = null;
        Exception atCall = Record.Exception(() => { task = Client(new TaxService { ReplyMs = 50 }, 500).GetRateAsync(" ", default); });
        if (task != null)
            Assert.Fail($"With a blank country the call returned a task. Awaiting it gave {Name(await Record.ExceptionAsync(() => task))}, but the call itself should have thrown.");
        Assert.True(atCall is ArgumentException, $"With a blank country the call should throw an ArgumentException, but gave {Name(atCall)}.");
    }
}
