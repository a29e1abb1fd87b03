using AwaitLab;
using Xunit;

public class UsageChecks
{
    static async Task<int> Call(string method, UsageServer server, string account)
    {
        var client = new UsageClient(server);
        return method == "GetTotal" ? client.GetTotal(account) : await client.GetTotalAsync(account);
    }

    [Fact(DisplayName = "Both methods add up every page")]
    public async Task SameTotal()
    {
        foreach (string method in new[] { "GetTotal", "GetTotalAsync" })
        foreach (var (account, pages, expected) in new[] { ("bo", 1, 12), ("northwind", 3, 87) })
        {
            var server = new UsageServer { Pages = pages, ReplyMs = 30, RetryAfterMs = 40 };
            int total = await Call(method, server, account);
            Assert.True(total == expected, $"The account {account} used {expected} units on {pages} page(s), but {method} gave {total}.");
        }
    }

    [Fact(DisplayName = "Both methods wait as long as a busy server asks")]
    public async Task WaitsWhenBusy()
    {
        foreach (string method in new[] { "GetTotal", "GetTotalAsync" })
        foreach (int askedMs in new[] { 250, 900 })
        {
            var server = new UsageServer { Pages = 1, BusyPage = 1, ReplyMs = 20, RetryAfterMs = askedMs };
            int start = Lab.ElapsedMs;
            await Call(method, server, "bo");
            int tookMs = Lab.ElapsedMs - start;
            Assert.True(server.Requests.Count == 2,
                $"The only page was busy once, so it takes 2 requests. {method} made {server.Requests.Count}.");
            long gapMs = server.Requests[1].AtMs - server.Requests[0].AtMs;
            Assert.True(gapMs > askedMs - 50, $"The server asked for a pause of {askedMs} ms, but {method} asked again after {gapMs} ms.");
            Assert.True(tookMs < askedMs + 340, $"Two requests and the pause come to {askedMs + 40} ms, but {method} took {tookMs} ms.");
        }
    }

    [Fact(DisplayName = "GetTotalAsync holds no thread while it waits")]
    public async Task AsyncHoldsNoThread()
    {
        var server = new UsageServer { RetryAfterMs = 800 };
        await Call("GetTotalAsync", server, "acme");
        int blocking = server.Requests.Count(request => request.Blocking);
        Assert.True(blocking == 0, $"GetTotalAsync made {blocking} blocking request(s). Each one holds a thread until the server replies.");
        Assert.True(Lab.ThreadTimeMs < 300,
            $"The requests were async, but a thread was still held for {Lab.ThreadTimeMs} ms. The busy server asked for a pause of 800 ms.");
    }

    [Fact(DisplayName = "GetTotal makes blocking requests, on its caller's thread")]
    public void SyncStaysPut()
    {
        var server = new UsageServer { ReplyMs = 30, RetryAfterMs = 40 };
        int caller = Environment.CurrentManagedThreadId;
        new UsageClient(server).GetTotal("acme");
        Assert.True(server.Requests.Count > 0, "GetTotal made no request.");
        foreach (var (request, index) in server.Requests.Select((request, index) => (request, index + 1)))
        {
            Assert.True(request.Blocking, $"GetTotal called GetPageAsync for page {request.Page}, so it depends on other threads to finish.");
            Assert.True(request.Thread == caller,
                $"GetTotal was called on the UI thread, but request {index}, for page {request.Page}, came from another thread. An await before it must have really waited, or the work was sent to the pool.");
        }
    }
}
