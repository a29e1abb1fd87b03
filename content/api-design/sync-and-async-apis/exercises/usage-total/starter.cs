public class UsageClient(UsageServer server)
{
    public int GetTotal(string account)
    {
        int total = 0;
        int number = 1;
        while (true)
        {
            UsagePage page = server.GetPage(account, number);
            if (page.IsBusy)
            {
                Thread.Sleep(page.RetryAfterMs);
                continue;
            }
            total += page.Units.Sum();
            if (page.IsLast) return total;
            number++;
        }
    }

    public Task<int> GetTotalAsync(string account) => Task.Run(() => GetTotal(account));
}
