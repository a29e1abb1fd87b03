using AwaitLab;
using Xunit;

public class TransferChecks
{
    static string Ending(Exception error) => error == null ? "it succeeded" : $"it threw {error.GetType().Name}";

    static async Task<Exception> Save(Chapter chapter, string kept, int limitMs, string story, CancellationToken token = default)
    {
        var (server, shelf) = (new BookServer(), new Shelf());
        var start = Lab.ElapsedMs;
        Exception error = await Record.ExceptionAsync(() => new Transfer(server, shelf).SaveAsync(chapter, token));
        var took = Lab.ElapsedMs - start;
        Assert.True(shelf.Kept == kept, $"{story} The shelf should hold [{kept}], but it held [{shelf.Kept}], and {Ending(error)}.");
        Assert.True(shelf.Drafts == 0, $"{story} When the call ended, its draft was still on the disk.");
        Assert.True(server.Open == 0, $"{story} When the call ended, its connection was still open.");
        Assert.True(took < limitMs, $"{story} The call should be over within {limitMs} ms, tidying included, but it took {took} ms.");
        Assert.True(Lab.BlockedMs < 200, $"{story} A thread was blocked for {Lab.BlockedMs} ms, when it could have awaited.");
        return error;
    }

    [Fact(DisplayName = "A slow chapter that keeps arriving is saved whole")]
    public async Task Saves()
    {
        string story = "Fog came in three pieces over 1600 ms, never more than 800 ms apart.";
        Exception error = await Save(new Chapter("Fog", 500, 800, 300), "Fog", 2200, story);
        Assert.True(error == null, $"{story} The call should succeed, but {Ending(error)}.");
    }

    [Fact(DisplayName = "Cancel stops it at once, and leaves nothing behind")]
    public async Task Cancels()
    {
        using var source = new CancellationTokenSource(250);
        string story = "Cancel was pressed at 250 ms, during a slow read.";
        Exception error = await Save(new Chapter("Harbour", 100, 850, 100), "", 850, story, source.Token);
        Assert.True(error is OperationCanceledException, $"{story} The call should throw an OperationCanceledException, but {Ending(error)}.");
    }

    [Fact(DisplayName = "A dropped line or a silent server is a failure, and leaves nothing behind")]
    public async Task Fails()
    {
        string story = "The line dropped after 200 ms.";
        Exception error = await Save(new Chapter("Inquest", 100, 100, 100) { DropsAt = 2 }, "", 800, story);
        Assert.True(error is IOException, $"{story} The call should throw an IOException, but {Ending(error)}.");

        story = "The server sent one piece at 100 ms, and then nothing for three seconds. Nobody pressed Cancel.";
        error = await Save(new Chapter("Verdict", 100, 3000), "", 1700, story);
        Assert.True(error is IOException, $"{story} The call should throw an IOException, but {Ending(error)}.");

        var (full, shelf) = (new BookServer(), new Shelf());
        var chapter = new Chapter("Epilogue", 100);
        for (int open = 0; open < 3; open++) full.Connect(chapter);
        await Record.ExceptionAsync(() => new Transfer(full, shelf).SaveAsync(chapter, default));
        Assert.True(shelf.Drafts == 0, "The server refused the connection. When the call ended, its draft was still on the disk.");
    }
}
