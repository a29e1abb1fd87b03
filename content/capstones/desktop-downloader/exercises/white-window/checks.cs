using AwaitLab;
using Xunit;

public class PlannerChecks
{
    static BookServer Book(params string[] titles) => new(titles.Select(title => new Chapter(title)).ToArray());
    static string Titles(List<Chapter> chapters) => string.Join(", ", chapters.Select(chapter => chapter.Title));
    static string Ending(Exception error) => error == null ? "it returned a list" : $"it threw {error.GetType().Name}";

    [Fact(DisplayName = "The missing chapters are listed, and the window stays alive every time")]
    public async Task Lists()
    {
        BookServer server = Book("Harbour", "Fog", "Inquest");
        var shelf = new Shelf().Put("Harbour", isWhole: false);
        var planner = new Planner(server, shelf);
        string first = Titles(await planner.FindMissingAsync(CancellationToken.None));
        await Task.Delay(1);
        Assert.True(first == "Harbour, Fog, Inquest", $"Harbour is damaged, and Fog and Inquest are not on the shelf. The list was [{first}].");
        Assert.True(Lab.LongestUiFreezeMs < 200, $"During the first call, the window was frozen for {Lab.LongestUiFreezeMs} ms.");
        Assert.True(Lab.BlockedMs < 200, $"A thread was blocked for {Lab.BlockedMs} ms, when it could have awaited.");

        shelf.Put("Fog");
        string second = Titles(await planner.FindMissingAsync(CancellationToken.None));
        await Task.Delay(1);
        Assert.True(second == "Harbour, Inquest", $"Fog was saved before the second call, which should list [Harbour, Inquest]. It listed [{second}].");
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The first call was fine, but the second froze the window for {Lab.LongestUiFreezeMs} ms.");
        Assert.True(server.Requests == 1, $"The server was asked for the same contents {server.Requests} times.");
    }

    [Fact(DisplayName = "A failure of the server reaches the caller, and is not remembered")]
    public async Task Recovers()
    {
        BookServer server = Book("Verdict");
        server.Outages = 1;
        var planner = new Planner(server, new Shelf());
        Exception error = await Record.ExceptionAsync(() => planner.FindMissingAsync(CancellationToken.None));
        Assert.True(error is IOException, $"The server was down, so the call should throw its IOException, but {Ending(error)}.");

        string missing = null;
        error = await Record.ExceptionAsync(async () => missing = Titles(await planner.FindMissingAsync(CancellationToken.None)));
        Assert.True(missing == "Verdict", $"The server was up again, so the second call should list [Verdict], but {Ending(error)}.");
    }

    [Fact(DisplayName = "Cancel stops the asking and the checking")]
    public async Task Cancels()
    {
        BookServer server = Book("A", "B", "C", "D");
        server.ContentsMs = 600;
        var planner = new Planner(server, new Shelf().Put("A").Put("B").Put("C").Put("D"));
        await CancelAfter(150, 400, "while the server was being asked");
        server.ContentsMs = 10;
        await CancelAfter(150, 650, "while the first of four chapters was being checked");

        async Task CancelAfter(int ms, int limitMs, string when)
        {
            using var source = new CancellationTokenSource(ms);
            var start = Lab.ElapsedMs;
            Exception error = await Record.ExceptionAsync(() => planner.FindMissingAsync(source.Token));
            var took = Lab.ElapsedMs - start;
            Assert.True(error is OperationCanceledException, $"Cancel was pressed {when}. The call should throw an OperationCanceledException, but {Ending(error)}.");
            Assert.True(took < limitMs, $"Cancel was pressed after {ms} ms, {when}, but the call went on for {took} ms in all.");
        }
    }
}
