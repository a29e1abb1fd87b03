// fails: A new name is welcomed once its account is stored
public class SignUp(AccountStore store)
{
    public async Task<string> RegisterAsync(string name)
    {
        if (await store.FindAsync(name) != null)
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

    private async void Create(string name) => await store.AddAsync(new Account(name, "free"));
}
