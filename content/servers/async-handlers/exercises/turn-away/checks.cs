using AwaitLab;
using Xunit;

public class SearchChecks
{
    const string Busy = "Busy, try again";

    static async Task<(string[] Answers, RequestResult[] Results)> RushAsync(SearchIndex index, int count)
    {
        var answers = new string[count];
        var results = await Simulate.Requests(count, 13, async i =>
        {
            try { answers[i] = await new SearchController(index).SearchAsync($"lamp{i}"); }
            catch (IOException error) { answers[i] = error.Message; }
        });
        return (answers, results);
    }

    [Fact(DisplayName = "In every rush, three queries run at once and the latecomers are told \"Busy\"")]
    public async Task ShedsTheLoad()
    {
        foreach (var (rush, queryMs, served) in new[] { ("first", 760, 6), ("second", 1500, 3) })
        {
            var index = new SearchIndex { QueryMs = queryMs, HitsPerLetter = served };
            var (answers, results) = await RushAsync(index, 9);
            await Lab.WhenIdle();
            Assert.True(index.MostAtOnce == 3,
                $"In the {rush} rush, the index had up to {index.MostAtOnce} queries at once instead of 3."
                + (rush == "second" ? " The first rush must have left the count of free turns wrong." : ""));

            int found = Enumerable.Range(0, 9).Count(i => answers[i] == $"{5 * served} results for lamp{i}");
            int busy = answers.Count(answer => answer == Busy);
            Assert.True(found == served && busy == 9 - served,
                $"Nine searches came together, and a query took {queryMs} ms, so {served} could get a turn within a second. But {found} got their results, and {busy} were told \"{Busy}\".");
            Assert.True(index.Queries == served, $"Only {served} searches got a turn in time, but the index was sent {index.Queries} queries.");

            foreach (int i in Enumerable.Range(0, 9).Where(i => answers[i] == Busy))
            {
                Assert.True(results[i].LatencyMs is > 900 and < 1300,
                    $"A search was told \"{Busy}\" after {results[i].LatencyMs} ms. It should wait for one second.");
            }
        }
    }

    [Fact(DisplayName = "No thread is tied up by a search that waits for its turn")]
    public async Task HoldsNoThread()
    {
        await RushAsync(new SearchIndex { QueryMs = 600 }, 4);
        Assert.True(Lab.ThreadTimeMs < 200, $"Four searches came together, and threads were held for {Lab.ThreadTimeMs} ms.");
    }

    [Fact(DisplayName = "A failed query reaches the caller, and gives up its turn")]
    public async Task SurvivesFailure()
    {
        var index = new SearchIndex { QueryMs = 40 };
        for (int failed = 0; failed < 4; failed++)
        {
            string answer = null;
            Exception error = await Record.ExceptionAsync(async () => answer = await new SearchController(index).SearchAsync(""));
            Assert.True(answer != Busy || failed == 0, $"After {failed} failed queries, a search was told \"{Busy}\" although the index was idle.");
            Assert.True(error is FormatException, $"The index threw a FormatException, but the caller got {error?.GetType().Name ?? $"\"{answer}\""}.");
        }
    }
}
