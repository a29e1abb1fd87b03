public class FrontPage(Newsroom newsroom, Edition first)
{
    private readonly SemaphoreSlim fetcher = new(1);
    private volatile Edition current = first;

    public async Task<string> ShowAsync()
    {
        if (await fetcher.WaitAsync(0))
        {
            try
            {
                if (current.Number != newsroom.LatestNumber) current = await newsroom.FetchLatestAsync();
            }
            finally
            {
                fetcher.Release();
            }
        }
        return current.Headline;
    }
}
