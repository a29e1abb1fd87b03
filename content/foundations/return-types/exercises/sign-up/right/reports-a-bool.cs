public class SignUp(AccountStore store)
{
    public async Task<string> RegisterAsync(string name)
    {
        if (await store.FindAsync(name) is not null) return "That name is taken";
        return await TryCreateAsync(name) ? $"Welcome, {name}" : "Please try again";
    }

    private async Task<bool> TryCreateAsync(string name)
    {
        try
        {
            await store.AddAsync(new Account(name, "free"));
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
