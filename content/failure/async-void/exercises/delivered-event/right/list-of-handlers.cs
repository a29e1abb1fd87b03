public class Tracker
{
    private readonly List<Func<string, Task>> handlers = new();

    public event Func<string, Task> Delivered
    {
        add => handlers.Add(value);
        remove => handlers.Remove(value);
    }

    public async Task<List<string>> ConfirmAsync(string parcel)
    {
        string[] outcomes = await Task.WhenAll(handlers.Select(async handler =>
        {
            try
            {
                await handler(parcel);
                return null;
            }
            catch (Exception error)
            {
                return error.Message;
            }
        }));
        return outcomes.Where(message => message != null).ToList();
    }
}
