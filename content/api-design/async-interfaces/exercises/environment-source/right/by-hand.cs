public class EnvironmentSource(Dictionary<string, string> variables) : ILimitSource
{
    private Dictionary<string, string> snapshot = new(variables);

    public Task<Limit> FindAsync(string key, CancellationToken token)
    {
        if (token.IsCancellationRequested)
            return Task.FromCanceled<Limit>(token);
        if (!snapshot.TryGetValue(key.ToUpperInvariant(), out string text))
            return Task.FromResult<Limit>(null);
        return int.TryParse(text, out int value)
            ? Task.FromResult(new Limit(key, value))
            : Task.FromException<Limit>(new FormatException($"{key} is not a number."));
    }

    public async Task ReloadAsync() => snapshot = new(variables);
}
