public class Dispatch(TextService texts, Log log)
{
    private readonly List<Task> sending = new();

    public void Ship(string parcel)
    {
        Task text = SendAndLogAsync(parcel);

        // Recorded before Ship returns, so a later StopAsync cannot miss it.
        lock (sending)
        {
            sending.RemoveAll(task => task.IsCompleted);
            sending.Add(text);
        }
    }

    // Reports a failure when it happens. Its own task always succeeds,
    // so StopAsync has nothing to throw.
    private async Task SendAndLogAsync(string parcel)
    {
        try
        {
            await texts.SendAsync(parcel);
        }
        catch (Exception error)
        {
            log.Write($"No text for {parcel}: {error.Message}");
        }
    }

    public async Task<bool> StopAsync(TimeSpan patience)
    {
        Task all;
        lock (sending) all = Task.WhenAll(sending);
        try
        {
            // One limit for them all, not one each.
            await all.WaitAsync(patience);
            return true;
        }
        catch (TimeoutException)
        {
            return false;
        }
    }
}
