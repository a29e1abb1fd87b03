using AwaitLab;

public sealed class SearchIndex
{
    public async Task<int> QueryAsync(string words)
    {
        bool overloaded;
        lock (gate)
        {
            queries++;
            most = Math.Max(most, ++running);
            overloaded = running > 3;
        }
        await Task.Delay(QueryMs);
        lock (gate) running--;

        if (overloaded) throw new IOException("The index is overloaded.");
        if (words == "") throw new FormatException("The query is empty.");
        return words.Length * HitsPerLetter;
    }

    internal int QueryMs { get; init; } = 700;
    internal int HitsPerLetter { get; init; } = 10;
    internal int Queries { get { lock (gate) return queries; } }
    internal int MostAtOnce { get { lock (gate) return most; } }

    private readonly object gate = new();
    private int queries, running, most;
}

static class Demo
{
    static async Task Main()
    {
        var index = new SearchIndex();
        var answers = new string[9];
        RequestResult[] results = await Simulate.Requests(9, apartMs: 13, async i =>
        {
            try { answers[i] = await new SearchController(index).SearchAsync("lamps"); }
            catch (IOException error) { answers[i] = $"Error 500: {error.Message}"; }
        });
        for (int i = 0; i < 9; i++) Console.WriteLine($"After {results[i].LatencyMs,4} ms: {answers[i]}");
        Console.WriteLine($"The index had up to {index.MostAtOnce} queries at once.");
    }
}
