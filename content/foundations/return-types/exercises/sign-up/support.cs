using System.Collections.Concurrent;

public sealed record Account(string Name, string Plan);

public sealed class AccountStore
{
    // The result is null if there is no such account.
    public async Task<Account> FindAsync(string name)
    {
        await Task.Delay(QueryMs).ConfigureAwait(false);
        return Accounts.ToArray().FirstOrDefault(account => account.Name == name);
    }

    public async Task AddAsync(Account account)
    {
        await Task.Delay(QueryMs).ConfigureAwait(false);
        if (IsReadOnly) throw new IOException("the database is read-only");
        Accounts.Enqueue(account);
        Console.WriteLine($"  stored {account.Name}");
    }

    internal int QueryMs { get; init; } = 150;
    internal bool IsReadOnly { get; init; }
    internal ConcurrentQueue<Account> Accounts { get; } = new();
}

static class Demo
{
    static async Task Main()
    {
        var signUp = new SignUp(new AccountStore());
        Console.WriteLine($"A new name: {await signUp.RegisterAsync("heron")}");
        Console.WriteLine($"The same again: {await signUp.RegisterAsync("heron")}");
        signUp = new SignUp(new AccountStore { IsReadOnly = true });
        Console.WriteLine($"With the store down: {await signUp.RegisterAsync("egret")}");
    }
}
