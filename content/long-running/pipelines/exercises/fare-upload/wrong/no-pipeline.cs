// fails: Posts every fare in order, while the next is being read
public class FareUpload(Validator validator, Accounts accounts)
{
    public async Task RunAsync()
    {
        await foreach (Fare fare in validator.ReadAsync()) await accounts.PostAsync(fare);
    }
}
