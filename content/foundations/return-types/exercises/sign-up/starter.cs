public class SignUp(AccountStore store)
{
    public async Task<string> RegisterAsync(string name)
    {
        var existing = store.FindAsync(name);
        if (existing != null)
            return "That name is taken";

        try
        {
            Create(name);
        }
        catch (IOException)
        {
            return "Please try again";
        }
        return $"Welcome, {name}";
    }

    private async void Create(string name)
    {
        var account = new Account(name, Plan: "free");
        await store.AddAsync(account);
    }
}
