using AwaitLab;
using Xunit;

public class BatchChecks
{
    class Reports : IProgress<Chapter>
    {
        private readonly List<string> titles = new();
        public void Report(Chapter chapter) { lock (titles) titles.Add(chapter.Title); }
        public string All { get { lock (titles) return string.Join(", ", titles); } }
    }

    readonly BookServer server = new();
    readonly Shelf shelf = new();
    readonly Reports reports = new();

    Task<List<Chapter>> Run(List<Chapter> chapters, CancellationToken token = default) =>
        new Batch(new Transfer(server, shelf)).RunAsync(chapters, reports, token);

    [Fact(DisplayName = "Three connections are kept in use, and never a fourth")]
    public async Task KeepsThreeBusy()
    {
        Task run = Run([new("Fog", 810), new("Harbour", 150), new("Inquest", 780), new("Verdict", 700)]);
        await Task.Delay(450);
        int open = server.Open;
        await run;
        Assert.True(server.Refusals == 0, "The server had to refuse a fourth connection.");
        Assert.True(shelf.Kept == "Fog, Harbour, Inquest, Verdict", $"When the call ended, all four chapters should be on the shelf. It held [{shelf.Kept}].");
        Assert.True(Lab.BlockedMs < 100, $"Threads were blocked for {Lab.BlockedMs} ms, when they could have awaited.");
        Assert.True(open == 3, $"At 450 ms, three long chapters were still to finish, but the number of connections in use was {open}.");
    }

    [Fact(DisplayName = "Each chapter is reported when it is saved, and only then")]
    public async Task Reporting()
    {
        Task run = Run([new("Fog", 850), new("Harbour", 200), new("Inquest", 50) { DropsAt = 1 }]);
        await Task.Delay(600);
        string early = reports.All;
        await run;
        await Lab.WhenIdle();
        Assert.True(early == "Harbour", $"At 600 ms, Harbour was saved, Inquest had failed and Fog was on its way. The reports so far were [{early}].");
        Assert.True(reports.All == "Harbour, Fog", $"Harbour and then Fog were saved, but the reports were [{reports.All}].");
    }

    [Fact(DisplayName = "Failed chapters are returned in order, and stop no others")]
    public async Task ListsFailures()
    {
        List<Chapter> failed = await Run(
            [new("Fog", 450) { DropsAt = 1 }, new("Harbour", 50) { DropsAt = 1 }, new("Inquest", 250) { DropsAt = 1 }, new("Verdict", 520)]);
        string titles = string.Join(", ", failed.Select(chapter => chapter.Title));
        Assert.True(titles == "Fog, Harbour, Inquest", $"The line dropped for the first three chapters, so the list should be [Fog, Harbour, Inquest]. It was [{titles}].");
        Assert.True(shelf.Kept == "Verdict", $"Nothing was wrong with Verdict, but the shelf held [{shelf.Kept}].");
    }

    [Fact(DisplayName = "Cancel starts no more, and ends the call once the rest have tidied up")]
    public async Task Cancels()
    {
        await Cancel([new("Fog", 900), new("Harbour", 910), new("Inquest", 920), new("Verdict", 930)], "three of four chapters");
        Assert.True(server.Attempts == 3, $"Three chapters had started when Cancel was pressed, but the server saw {server.Attempts} connections in all.");
        await Cancel([new("Epilogue", 900)], "the last chapter");

        async Task Cancel(List<Chapter> chapters, string what)
        {
            using var source = new CancellationTokenSource(550);
            Exception error = await Record.ExceptionAsync(() => Run(chapters, source.Token));
            string story = $"Cancel was pressed with {what} under way.";
            Assert.True(error is OperationCanceledException,
                $"{story} The call should throw an OperationCanceledException, but it {(error == null ? "returned a list" : $"threw {error.GetType().Name}")}.");
            Assert.True(shelf.Drafts == 0, $"{story} The call ended while drafts were still being discarded.");
            Assert.True(shelf.Kept == "", $"{story} The downloads went on, and saved [{shelf.Kept}].");
        }
    }
}
