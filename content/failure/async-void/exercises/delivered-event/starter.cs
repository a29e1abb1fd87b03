public class Tracker
{
    public event Action<string> Delivered;

    public async Task<List<string>> ConfirmAsync(string parcel)
    {
        var problems = new List<string>();
        try
        {
            Delivered?.Invoke(parcel);
        }
        catch (Exception error)
        {
            problems.Add(error.Message);
        }
        return problems;
    }
}
