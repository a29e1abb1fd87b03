foreach (ISource source in new ISource[] { new Careless(), new ByHand(), new Marked() })
foreach (string key in new[] { "unset", "secret" })
{
    string step = "the call";
    try
    {
        Task<string> finding = source.FindAsync(key);
        step = "the await";
        Console.WriteLine($"{source}, {key}: {await finding ?? "no value"}");
    }
    catch (Exception error)
    {
        Console.WriteLine($"{source}, {key}: {error.GetType().Name} from {step}");
    }
}

interface ISource { Task<string> FindAsync(string key); }

class Careless : ISource
{
    public Task<string> FindAsync(string key) =>
        key == "secret" ? throw new IOException() : null;
}

class ByHand : ISource
{
    public Task<string> FindAsync(string key) => key == "secret"
        ? Task.FromException<string>(new IOException()) : Task.FromResult<string>(null);
}

class Marked : ISource
{
    public async Task<string> FindAsync(string key) =>
        key == "secret" ? throw new IOException() : null;
}
