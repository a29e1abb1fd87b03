using AwaitLab;
using Xunit;

public class KeyRingChecks
{
    static Task<string> Ask(KeyRing ring, string tenant, CancellationToken token = default) =>
        Demo.Outcome(() => ring.GetAsync(tenant, token));

    [Fact(DisplayName = "Fetches each key once, and different keys together")]
    public async Task Once()
    {
        var vault = new Vault { SigningMs = 20, ReplyMs = 800 };
        var ring = new KeyRing(vault);
        Task<string> other = Task.Run(() => Ask(ring, "oak"));
        string got = string.Join(", ", await Task.WhenAll(Ask(ring, "oak"), other, Ask(ring, "elm")));
        Assert.True(got == "key-of-oak, key-of-oak, key-of-elm", $"Callers asked for the keys of oak, oak and elm. They got: {got}.");
        Assert.True(vault.Fetches == 2, $"Two threads asked for oak's key at the same moment, and one for elm's. The vault charged for {vault.Fetches} fetches.");
        await Ask(ring, "oak");
        Assert.True(vault.Fetches == 2, "Oak's key had arrived, but the next caller fetched it again.");
        Assert.True(Lab.ElapsedMs < 1400, $"Each fetch takes about 800 ms, but two tenants' keys took {Lab.ElapsedMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 600, $"Threads were held for {Lab.ThreadTimeMs} ms while the vault worked.");
    }

    [Fact(DisplayName = "A failed fetch is not remembered")]
    public async Task Fails()
    {
        foreach (int replyMs in new[] { 200, 0 })
        {
            var ring = new KeyRing(new Vault { ReplyMs = replyMs, Failures = 1 });
            Task<string>[] waiting = replyMs == 0 ? [Ask(ring, "ash")] : [Ask(ring, "ash"), Ask(ring, "ash")];
            foreach (string got in await Task.WhenAll(waiting))
                Assert.True(got == "IOException", $"A fetch failed with an IOException, but a caller who was waiting for it got {got ?? "null"}.");
            string second = await Ask(ring, "ash");
            Assert.True(second == "key-of-ash", $"The vault failed once, after {replyMs} ms, and then recovered. The next caller got {second}.");
        }

        var deserted = new KeyRing(new Vault { ReplyMs = 300, Failures = 1 });
        using var browser = new CancellationTokenSource(100);
        await Ask(deserted, "fir", browser.Token);
        await Task.Delay(500);
        string next = await Ask(deserted, "fir");
        Assert.True(next == "key-of-fir", $"A fetch failed after its only caller had left. The vault recovered, but the next caller got {next}.");
    }

    [Fact(DisplayName = "A caller who cancels leaves at once, and spoils nothing")]
    public async Task Cancels()
    {
        var vault = new Vault { ReplyMs = 1700 };
        var ring = new KeyRing(vault);
        using var browser = new CancellationTokenSource(200);
        Task<string> leaver = Ask(ring, "yew", browser.Token);
        Task<string> stayer = Ask(ring, "yew");
        string left = await leaver;
        Assert.True(left == "a cancellation" && Lab.ElapsedMs < 1200, $"The first caller cancelled after 200 ms, and got {left} after {Lab.ElapsedMs} ms.");
        string[] got = await Task.WhenAll(stayer, Ask(ring, "yew"));
        Assert.True(got[0] == "key-of-yew", $"The first caller cancelled. Another, who was waiting for the same key, got {got[0]}.");
        Assert.True(got[1] == "key-of-yew", $"The first caller cancelled. One who came afterwards got {got[1]}.");
        Assert.True(vault.Fetches == 1, $"One caller left while the fetch was under way, and the key was fetched {vault.Fetches} times.");
    }
}
