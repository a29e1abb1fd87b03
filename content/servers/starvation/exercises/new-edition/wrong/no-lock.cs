// fails: Each edition is fetched once, and then shown
public class FrontPage(Newsroom newsroom, Edition first)
{
    private volatile Edition current = first;

    public async Task<string> ShowAsync()
    {
        if (current.Number != newsroom.LatestNumber) current = await newsroom.FetchLatestAsync();
        return current.Headline;
    }
}
