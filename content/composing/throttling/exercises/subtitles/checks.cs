using AwaitLab;
using Xunit;

public class SubtitleChecks
{
    static async Task<Translator> Translate(params Line[] script)
    {
        var translator = new Translator(script);
        Task<string[]> work = new Subtitles(translator).TranslateAsync(translator.Lines);
        await Task.WhenAny(work, Task.Delay(10_000));
        Assert.True(work.IsCompleted,
            $"After 10 seconds the film was still not done. {translator.Requests} of its {script.Length} lines had been sent, "
            + $"and {script.Count(line => line.French == null)} could not be translated.");
        string expected = string.Join(" | ", script.Select(line => line.French ?? line.English));
        string actual = string.Join(" | ", await work);
        Assert.True(actual == expected, $"The subtitles should be \"{expected}\", but they were \"{actual}\".");
        Assert.True(translator.Requests == script.Length, $"{script.Length} lines led to {translator.Requests} requests.");
        return translator;
    }

    [Fact(DisplayName = "Translates every line in order, at most two at a time")]
    public async Task KeepsTheLimit()
    {
        Translator translator = await Translate(new Line("Run!", "Cours !", 1200), new Line("Why?", "Pourquoi ?", 1000), new Line("Wolves.", "Des loups.", 100));
        Assert.True(translator.Peak <= 2, $"The service allows 2 requests at a time, and it had {translator.Peak}. Which line of your code starts a request, and does it have a slot by then?");
    }

    [Fact(DisplayName = "Starts a request as soon as another ends, with no thread tied up")]
    public async Task KeepsBothSlotsBusy()
    {
        await Translate(new Line("Listen.", "Écoute.", 1200), new Line("Yes?", "Oui ?", 400), new Line("Nothing.", "Rien.", 700));
        Assert.True(Lab.ElapsedMs < 1550,
            $"The lines take 1200, 400 and 700 ms. The third can start when the second ends, so 1200 ms is enough, but it took {Lab.ElapsedMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Lines that fail stay as they were, and hold nothing up")]
    public async Task SurvivesFailures()
    {
        await Translate(new Line("Hmm.", null, 100), new Line("Oof!", null, 250), new Line("Thanks.", "Merci.", 300));
    }
}
