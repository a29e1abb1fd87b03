using System.Diagnostics;

public record UsagePage(int[] Units, bool IsLast, bool IsBusy, int RetryAfterMs);

public sealed class UsageServer
{
    public UsagePage GetPage(string account, int number)
    {
        Note(number, blocking: true);
        Thread.Sleep(ReplyMs);
        return Reply(account, number);
    }

    public async Task<UsagePage> GetPageAsync(string account, int number)
    {
        Note(number, blocking: false);
        await Task.Delay(ReplyMs).ConfigureAwait(false);
        return Reply(account, number);
    }

    internal int ReplyMs { get; init; } = 200;
    internal int RetryAfterMs { get; init; } = 500;
    internal int Pages { get; init; } = 2;
    internal int BusyPage { get; init; } = 2;
    internal List<(int Page, bool Blocking, int Thread, long AtMs)> Requests { get; } = [];

    private readonly Stopwatch clock = Stopwatch.StartNew();

    private void Note(int number, bool blocking)
    {
        string thread = Thread.CurrentThread.IsThreadPoolThread ? "a pool thread" : "the UI thread";
        Console.WriteLine($"  page {number}: {(blocking ? $"blocks {thread}" : "holds no thread")}");
        lock (Requests)
            Requests.Add((number, blocking, Environment.CurrentManagedThreadId, clock.ElapsedMilliseconds));
    }

    private UsagePage Reply(string account, int number)
    {
        lock (Requests)
        {
            if (number == BusyPage && Requests.Count(request => request.Page == number) == 1)
                return new UsagePage([], IsLast: false, IsBusy: true, RetryAfterMs);
        }
        return new UsagePage([account.Length, 10 * number], number >= Pages, IsBusy: false, 0);
    }
}

static class Demo
{
    static async Task Main()
    {
        Console.WriteLine("GetTotal:");
        Console.WriteLine($"  total {new UsageClient(new UsageServer()).GetTotal("acme")}");
        Console.WriteLine("GetTotalAsync:");
        Console.WriteLine($"  total {await new UsageClient(new UsageServer()).GetTotalAsync("acme")}");
    }
}
