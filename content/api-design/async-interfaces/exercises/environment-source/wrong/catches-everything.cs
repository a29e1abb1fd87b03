// fails: A cancelled token gives a cancelled task
public class EnvironmentSource(Dictionary<string, string> variables) : ILimitSource
{
    private Dictionary<string, string> snapshot = new(variables);

    public Task<Limit> FindAsync(string key, CancellationToken token)
    {
        try
        {
            token.ThrowIfCancellationRequested();
            bool isSet = snapshot.TryGetValue(key.ToUpperInvariant(), out string text);
            return Task.FromResult(isSet ? new Limit(key, int.Parse(text)) : null);
        }
        catch (Exception error)
        {
            return Task.FromException<Limit>(error);
        }
    }

    public Task ReloadAsync()
    {
        snapshot = new(variables);
        return Task.CompletedTask;
    }
}
