public class EnvironmentSource(Dictionary<string, string> variables) : ILimitSource
{
    private Dictionary<string, string> snapshot = new(variables);

    // With no await, this runs to its end during the call. Being async, it still puts
    // every outcome into its task: a result, a null result, a failure or a cancellation.
    public async Task<Limit> FindAsync(string key, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        if (!snapshot.TryGetValue(key.ToUpperInvariant(), out string text))
            return null;
        return new Limit(key, int.Parse(text));
    }

    // Nothing here can fail, so do the work and say that it is done.
    public Task ReloadAsync()
    {
        snapshot = new(variables);
        return Task.CompletedTask;
    }
}
