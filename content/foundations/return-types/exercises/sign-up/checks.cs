using AwaitLab;
using Xunit;

public class SignUpChecks
{
    [Fact(DisplayName = "A new name is welcomed once its account is stored")]
    public async Task Welcomes()
    {
        foreach (var (name, queryMs) in new[] { ("plover", 40), ("curlew", 3100) })
        {
            var store = new AccountStore { QueryMs = queryMs };
            long start = Lab.ElapsedMs;
            string answer = await new SignUp(store).RegisterAsync(name);
            long took = Lab.ElapsedMs - start;
            Account[] stored = store.Accounts.ToArray();
            Assert.True(answer == $"Welcome, {name}", $"Nobody has the name \"{name}\", but the answer was \"{answer}\".");
            Assert.True(stored.Length > 0, $"\"{name}\" was welcomed before the account had been stored.");
            Assert.True(stored.Length == 1 && stored[0] == new Account(name, "free"),
                $"One free account should be stored for \"{name}\", but the store holds: {string.Join(", ", stored.ToList())}");
            Assert.True(took < 2 * queryMs + 80, $"The store needed {2 * queryMs} ms, but the answer came after {took} ms.");
        }
    }

    [Fact(DisplayName = "A taken name is refused, and nothing is stored")]
    public async Task Refuses()
    {
        var store = new AccountStore();
        store.Accounts.Enqueue(new Account("avocet", "paid"));
        string answer = await new SignUp(store).RegisterAsync("avocet");
        await Lab.WhenIdle();
        Assert.True(answer == "That name is taken", $"\"avocet\" already has an account, but the answer was \"{answer}\".");
        Assert.True(store.Accounts.Count == 1, "The name was refused, but a second account was stored for it all the same.");
    }

    [Fact(DisplayName = "If storing fails, the user is asked to try again")]
    public async Task ReportsFailure()
    {
        string answer = await new SignUp(new AccountStore { IsReadOnly = true }).RegisterAsync("dunlin");
        await Lab.WhenIdle();
        Assert.True(answer == "Please try again", $"The account could not be stored, but the answer was \"{answer}\".");
    }

    [Fact(DisplayName = "No thread is tied up while the store works")]
    public async Task HoldsNoThread()
    {
        await new SignUp(new AccountStore()).RegisterAsync("knot");
        await Lab.WhenIdle();
        Assert.True(Lab.ThreadTimeMs < 50, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the store.");
    }
}
