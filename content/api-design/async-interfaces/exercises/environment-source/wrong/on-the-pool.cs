// fails: A reload finishes at once, and picks up the new values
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

    public Task ReloadAsync()
    {
        return Task.Run(() => { snapshot = new(variables); });
    }
}
