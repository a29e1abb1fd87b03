using AwaitLab;
using Xunit;

public class ImporterChecks
{
    [Fact(DisplayName = "Stores good messages without keeping the inbox waiting")]
    public async Task Stores()
    {
        await Import(new Archive(), ["Subject: Rota", "Subject: Minutes"], "stored Minutes, stored Rota", logged: false);
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the archive.");
    }

    [Fact(DisplayName = "Quarantines a message that cannot be parsed or stored")]
    public async Task Quarantines()
    {
        await Import(new Archive(), ["%%noise%%", "Subject: Rota"], "quarantined %%noise%%, stored Rota", logged: false);
        await Import(new Archive { StoreTrouble = new IOException("the archive is full") },
            ["Subject: Photos"], "quarantined Subject: Photos", logged: false);
        await Import(new Archive { StoreTrouble = new TaskCanceledException("the archive timed out") },
            ["Subject: Plans"], "quarantined Subject: Plans", logged: false);
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the archive.");
    }

    [Fact(DisplayName = "Logs the message and lives on when the quarantine fails too")]
    public async Task Logs()
    {
        await Import(new Archive { QuarantineTrouble = new IOException("the quarantine is full") }, ["##static##"], "", logged: true);
        await Import(new Archive { StoreTrouble = new IOException("the archive is full"), QuarantineTrouble = new TaskCanceledException("the quarantine timed out") },
            ["Subject: Tender"], "", logged: true);
    }

    static async Task Import(Archive archive, string[] texts, string expected, bool logged)
    {
        var inbox = new Inbox();
        var log = new Log();
        new Importer(inbox, archive, log).Start();
        foreach (string text in texts)
        {
            Exception error = Record.Exception(() => inbox.Deliver(text));
            Assert.True(error == null, $"The handler threw {error?.GetType().Name} at the inbox, for \"{text}\".");
            await Task.Delay(230);
        }
        await Lab.WhenIdle();

        string done = string.Join(", ", archive.Done.OrderBy(what => what));
        Assert.True(done == expected, $"The archive should have [{expected}], but it has [{done}].");
        string lines = string.Join(" | ", log.Lines);
        if (logged)
            Assert.True(log.Lines.Length == 1 && lines.Contains(texts[0]),
                $"\"{texts[0]}\" could not be quarantined, so the log should have one line with that text. It has [{lines}].");
        else
            Assert.True(log.Lines.Length == 0, $"No message was lost, but the log says [{lines}].");
    }
}
