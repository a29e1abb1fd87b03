public sealed class Template
{
    public static Task<Template> CompileAsync(string text) =>
        Task.FromResult(new Template { parts = text.Split('{', '}') });

    /// <summary>The name in each pair of braces, in order, repeats included.</summary>
    public IEnumerable<string> Fields => parts.Where((_, at) => at % 2 == 1);

    /// <summary>Quick. Calls lookUp for each pair of braces.</summary>
    public string Render(Func<string, string> lookUp) =>
        string.Concat(parts.Select((part, at) => at % 2 == 1 ? lookUp(part) : part));

    string[] parts;
}

public sealed class Crm
{
    public async Task<string> GetFieldAsync(string field)
    {
        int turn = Interlocked.Increment(ref asked);
        await Task.Delay(ReplyMs + 20 * turn);
        return Record.GetValueOrDefault(field) ?? throw new HttpRequestException($"404: no field {field}");
    }

    int asked;
    internal int ReplyMs { get; set; } = 500;
    internal int Asked => Volatile.Read(ref asked);
    internal Dictionary<string, string> Record { get; init; }
}

static class Demo
{
    static async Task Main()
    {
        var crm = new Crm { Record = new() { ["name"] = "Mr Okafor", ["pet"] = "Biscuit" } };
        Console.WriteLine(await new LetterWriter(crm).WriteAsync("Dear {name}, {pet} is due for a check-up. Do bring {pet}."));
        Console.WriteLine($"Requests: {crm.Asked}");
    }
}
