// fails: GetTotal makes blocking requests, on its caller's thread
public class UsageClient(UsageServer server)
{
    public int GetTotal(string account) => Task.Run(() => GetTotalAsync(account)).GetAwaiter().GetResult();

    public async Task<int> GetTotalAsync(string account)
    {
        int total = 0;
        int number = 1;
        while (true)
        {
            UsagePage page = await server.GetPageAsync(account, number).ConfigureAwait(false);
            if (page.IsBusy)
            {
                await Task.Delay(page.RetryAfterMs).ConfigureAwait(false);
                continue;
            }
            total += page.Units.Sum();
            if (page.IsLast) return total;
            number++;
        }
    }
}
