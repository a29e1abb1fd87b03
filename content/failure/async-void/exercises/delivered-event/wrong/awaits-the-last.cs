// fails: Finishes when every handler has, without blocking
public class Tracker
{
    public event Func<string, Task> Delivered;

    public async Task<List<string>> ConfirmAsync(string parcel)
    {
        var problems = new List<string>();
        try
        {
            if (Delivered != null) await Delivered(parcel);
        }
        catch (Exception error)
        {
            problems.Add(error.Message);
        }
        return problems;
    }
}
