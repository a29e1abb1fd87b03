// fails: After a failed fetch, the next reader tries again
public class FrontPage(Newsroom newsroom, Edition first)
{
    private readonly object gate = new();
    private Edition current = first;
    private bool fetching;

    public async Task<string> ShowAsync()
    {
        lock (gate)
        {
            if (fetching || current.Number == newsroom.LatestNumber) return current.Headline;
            fetching = true;
        }

        Edition latest = await newsroom.FetchLatestAsync();
        lock (gate) (current, fetching) = (latest, false);
        return latest.Headline;
    }
}
