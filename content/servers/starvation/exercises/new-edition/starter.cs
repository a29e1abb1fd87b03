// One instance serves every request.
public class FrontPage(Newsroom newsroom, Edition first)
{
    private readonly object gate = new();
    private Edition current = first;

    public async Task<string> ShowAsync()
    {
        lock (gate)
        {
            if (current.Number != newsroom.LatestNumber)
            {
                current = newsroom.FetchLatest();
            }
            return current.Headline;
        }
    }
}
