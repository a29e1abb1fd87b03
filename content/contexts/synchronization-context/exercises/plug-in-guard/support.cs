public sealed class ProblemList
{
    public void Add(string plugIn, Exception error)
    {
        lock (problems) problems.Add($"{plugIn}: {error.Message}");
        Console.WriteLine($"  problem in {plugIn}: {error.Message}");
    }

    internal string All { get { lock (problems) return string.Join("; ", problems); } }
    private readonly List<string> problems = new();
}

static class Demo
{
    static async Task Main()
    {
        var runner = new PlugInRunner(new ProblemList());
        Console.WriteLine("You run two commands.");
        runner.Run("Sort Lines", () => throw new InvalidOperationException("nothing is selected"));
        runner.Run("Translate", async () =>
        {
            await Task.Delay(200);
            throw new IOException("no network");
        });
        await Task.Delay(500);
        Console.WriteLine("The editor is still running.");
    }
}
