public class LiveScore(Feed main, Feed backup)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(600);

    public async Task<string> GetAsync(string match)
    {
        using var stop = new CancellationTokenSource();
        Task<string> first = main.ReadAsync(match, stop.Token);
        List<Task<string>> reads = [first];

        // Ends early if the main feed answers or fails. If the clock wins, the main
        // feed's request is still running, and it stays in the list.
        await Task.WhenAny(first, Task.Delay(Patience, stop.Token));
        if (!first.IsCompletedSuccessfully)
            reads.Add(backup.ReadAsync(match, stop.Token));

        try
        {
            while (reads.Count > 0)
            {
                Task<string> finished = await Task.WhenAny(reads);
                reads.Remove(finished);
                try
                {
                    return await finished;
                }
                catch (HttpRequestException)
                {
                    // First to finish, but not an answer. The other feed may have one.
                }
            }
            return "No score";
        }
        finally
        {
            // However we leave, whatever is still running is told to stop.
            stop.Cancel();
        }
    }
}
