// fails: Reports every failure, and still calls the other handlers
public class Tracker
{
    public event Func<string, Task> Delivered;

    public async Task<List<string>> ConfirmAsync(string parcel)
    {
        var problems = new List<string>();
        try
        {
            if (Delivered != null)
                await Task.WhenAll(Delivered.GetInvocationList().Select(handler => ((Func<string, Task>)handler)(parcel)));
        }
        catch (Exception error)
        {
            problems.Add(error.Message);
        }
        return problems;
    }
}
