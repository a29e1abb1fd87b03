using AwaitLab;
using Xunit;

public class NewsletterChecks
{
    [Fact(DisplayName = "Mails every reader once, all at the same time")]
    public async Task MailsEveryone()
    {
        await Send((700, null), (900, null), (800, null));
        Assert.True(Lab.ElapsedMs >= 850, $"The report came after {Lab.ElapsedMs} ms, while a send of 900 ms was still under way.");
        Assert.True(Lab.ElapsedMs < 1250, $"The slowest send takes 900 ms, but the report took {Lab.ElapsedMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Lists each failed address with its own reason")]
    public Task ListsFailures() =>
        Send((200, null), (1400, new IOException("no such user")), (600, null), (350, new IOException("mailbox full")));

    [Fact(DisplayName = "Lists the sends that timed out")]
    public async Task ListsTimeouts()
    {
        await Send((450, new TaskCanceledException("timed out after greeting")), (200, new IOException("relay denied")));
        var began = Lab.ElapsedMs;
        await Send((200, null), (450, new TaskCanceledException("timed out")));
        var took = Lab.ElapsedMs - began;
        Assert.True(took < 800, $"The last send timed out after 450 ms, but the report took {took} ms.");
    }

    static async Task Send(params (int Ms, Exception Trouble)[] mailboxes)
    {
        var server = new MailServer();
        string[] readers = new[] { "desk@mill.example", "info@forge.example", "shop@dairy.example", "post@quay.example" }
            .Take(mailboxes.Length).ToArray();
        for (int i = 0; i < readers.Length; i++) server.Mailboxes[readers[i]] = mailboxes[i];

        Dictionary<string, string> report = null;
        Exception error = await Record.ExceptionAsync(async () => report = await new Newsletter(server).SendAsync(readers));
        Assert.True(error == null, $"The editor got no report. SendAsync threw {error?.GetType().Name} ({error?.Message}).");

        foreach (string reader in readers)
        {
            Assert.True(server.TimesAsked(reader) == 1, $"{reader} was mailed {server.TimesAsked(reader)} times.");
            string reason = server.Mailboxes[reader].Trouble?.Message;
            bool listed = report.TryGetValue(reader, out string reported);
            if (reason == null) Assert.False(listed, $"{reader} got the newsletter, but is listed as failed with \"{reported}\".");
            else Assert.True(reported == reason,
                $"The send to {reader} failed with \"{reason}\", but the report {(listed ? $"says \"{reported}\"" : "leaves it out")}.");
        }
    }
}
