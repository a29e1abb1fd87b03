// fails: No thread is tied up while the store works
public class SignUp(AccountStore store)
{
    public async Task<string> RegisterAsync(string name)
    {
        var existing = store.FindAsync(name);
        if (existing.Result != null)
            return "That name is taken";

        try
        {
            await store.AddAsync(new Account(name, "free"));
        }
        catch (IOException)
        {
            return "Please try again";
        }
        return $"Welcome, {name}";
    }
}
