public class EnvironmentSource(Dictionary<string, string> variables) : ILimitSource
{
    private Dictionary<string, string> snapshot = new(variables);

    public Task<Limit> FindAsync(string key, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        if (!snapshot.TryGetValue(key.ToUpperInvariant(), out string text))
            return null;
        return Task.FromResult(new Limit(key, int.Parse(text)));
    }

    public Task ReloadAsync()
    {
        return new Task(() => snapshot = new(variables));
    }
}
