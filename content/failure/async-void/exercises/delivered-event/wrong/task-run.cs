// fails: Reports every failure, and still calls the other handlers
public class Tracker
{
    public event Action<string> Delivered;

    public async Task<List<string>> ConfirmAsync(string parcel)
    {
        var problems = new List<string>();
        try
        {
            await Task.Run(() => Delivered?.Invoke(parcel));
        }
        catch (Exception error)
        {
            problems.Add(error.Message);
        }
        return problems;
    }
}
