public sealed class Translator
{
    public async Task<string> ToFrenchAsync(string line)
    {
        Line known = script.First(each => each.English == line);
        lock (sync)
        {
            requests++;
            peak = Math.Max(peak, ++open);
        }
        await Task.Delay(known.ReplyMs).ConfigureAwait(false);
        lock (sync) open--;
        return known.French ?? throw new HttpRequestException($"422: cannot translate \"{line}\"");
    }

    private readonly object sync = new();
    private readonly Line[] script;
    private int requests, open, peak;
    internal Translator(params Line[] script) => this.script = script;
    internal string[] Lines => script.Select(line => line.English).ToArray();
    internal int Requests { get { lock (sync) return requests; } }
    internal int Peak { get { lock (sync) return peak; } }
}

internal record Line(string English, string French, int ReplyMs);

static class Demo
{
    static async Task Main()
    {
        var translator = new Translator(
            new Line("Who is there?", "Qui est là ?", 700), new Line("Psst!", null, 200),
            new Line("A friend.", "Un ami.", 300), new Line("Come in.", "Entrez.", 400));
        foreach (string line in await new Subtitles(translator).TranslateAsync(translator.Lines)) Console.WriteLine(line);
        Console.WriteLine($"The service saw {translator.Peak} requests at once");
    }
}
