public class UsageClient(UsageServer server)
{
    // With sync: true the core never awaits, so its task has finished by the time it is returned.
    public int GetTotal(string account) => CoreAsync(account, sync: true).GetAwaiter().GetResult();

    public Task<int> GetTotalAsync(string account) => CoreAsync(account, sync: false);

    private async Task<int> CoreAsync(string account, bool sync)
    {
        int total = 0;
        int number = 1;
        while (true)
        {
            UsagePage page = sync
                ? server.GetPage(account, number)
                : await server.GetPageAsync(account, number).ConfigureAwait(false);
            if (page.IsBusy)
            {
                // The pause is a wait too, and needs its branch as much as the request does.
                if (sync) Thread.Sleep(page.RetryAfterMs);
                else await Task.Delay(page.RetryAfterMs).ConfigureAwait(false);
                continue;
            }
            total += page.Units.Sum();
            if (page.IsLast) return total;
            number++;
        }
    }
}
