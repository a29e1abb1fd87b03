public class Tracker
{
    // The subscribers' lambdas are unchanged, but now each returns a task,
    // so its exception has somewhere to go other than the thread pool.
    public event Func<string, Task> Delivered;

    public async Task<List<string>> ConfirmAsync(string parcel)
    {
        var problems = new List<string>();

        // Calling the event itself would drop every task but the last.
        Delegate[] handlers = Delivered?.GetInvocationList() ?? [];
        foreach (Func<string, Task> handler in handlers)
        {
            try
            {
                await handler(parcel);
            }
            catch (Exception error)
            {
                problems.Add(error.Message);
            }
        }
        return problems;
    }
}
