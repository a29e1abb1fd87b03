// One instance serves every request.
public class FrontPage(Newsroom newsroom, Edition first)
{
    private readonly object gate = new();
    private Edition current = first;
    private bool fetching;

    public async Task<string> ShowAsync()
    {
        // One slow call inside a lock blocks every thread that wants that lock.
        // So the lock now covers only the decision, which takes no time.
        lock (gate)
        {
            if (fetching || current.Number == newsroom.LatestNumber) return current.Headline;
            fetching = true;
        }

        try
        {
            // Only one reader gets this far, and holds neither a lock nor a thread.
            Edition latest = await newsroom.FetchLatestAsync();
            lock (gate) current = latest;
            return latest.Headline;
        }
        finally
        {
            // Even after a failure, so that the next reader can try again.
            lock (gate) fetching = false;
        }
    }
}
