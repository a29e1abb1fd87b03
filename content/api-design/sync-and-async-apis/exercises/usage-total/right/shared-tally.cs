public class UsageClient(UsageServer server)
{
    public int GetTotal(string account)
    {
        var tally = new Tally();
        while (!tally.IsDone)
            Thread.Sleep(tally.Take(server.GetPage(account, tally.Next)));
        return tally.Total;
    }

    public async Task<int> GetTotalAsync(string account)
    {
        var tally = new Tally();
        while (!tally.IsDone)
            await Task.Delay(tally.Take(await server.GetPageAsync(account, tally.Next)));
        return tally.Total;
    }

    // Makes every decision and does no waiting. Take gives the pause before the next request.
    private class Tally
    {
        public int Total;
        public int Next = 1;
        public bool IsDone;

        public int Take(UsagePage page)
        {
            if (page.IsBusy) return page.RetryAfterMs;
            Total += page.Units.Sum();
            IsDone = page.IsLast;
            Next++;
            return 0;
        }
    }
}
