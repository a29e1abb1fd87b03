public class BusLocator
{
    // Shut until there is news. Each caller who gets through lets in the next.
    private readonly SemaphoreSlim turnstile = new(0);
    private Task<string> news;

    public BusLocator(GpsReceiver receiver)
    {
        receiver.Located += place => Announce(() => Task.FromResult(place));
        receiver.Failed += error => Announce(() => Task.FromException<string>(error));
    }

    private void Announce(Func<Task<string>> make)
    {
        if (news != null) return;
        news = make();
        turnstile.Release();
    }

    public async Task<string> WaitForFixAsync(CancellationToken token)
    {
        await turnstile.WaitAsync(token).ConfigureAwait(false);
        turnstile.Release();
        return await news;
    }
}
