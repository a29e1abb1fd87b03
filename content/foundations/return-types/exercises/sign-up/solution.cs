public class SignUp(AccountStore store)
{
    public async Task<string> RegisterAsync(string name)
    {
        // Without the await this was a Task<Account>, and a task is never null.
        Account existing = await store.FindAsync(name);
        if (existing != null)
            return "That name is taken";

        try
        {
            // Awaiting keeps the method inside the try until the account is stored,
            // and brings the exception here if it is not.
            await CreateAsync(name);
        }
        catch (IOException)
        {
            return "Please try again";
        }
        return $"Welcome, {name}";
    }

    // No result, but the caller needs to know when and how it ended: that is Task.
    private async Task CreateAsync(string name)
    {
        var account = new Account(name, Plan: "free");
        await store.AddAsync(account);
    }
}
