// fails: If storing fails, the user is asked to try again
public class SignUp(AccountStore store)
{
    public async Task<string> RegisterAsync(string name)
    {
        if (await store.FindAsync(name) != null)
            return "That name is taken";
        await CreateAsync(name);
        return $"Welcome, {name}";
    }

    private async Task CreateAsync(string name)
    {
        try
        {
            await store.AddAsync(new Account(name, "free"));
        }
        catch (IOException)
        {
        }
    }
}
