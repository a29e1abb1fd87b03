var catalogue = new Catalogue();
Task<string> first = FindTaskAsync(1);
Task<string> second = FindTaskAsync(2);
Console.WriteLine($"Book 1: {await first}");
Console.WriteLine($"Book 2: {await second}");
Console.WriteLine($"Handlers left: {catalogue.Handlers}");

Task<string> FindTaskAsync(int id)
{
    var source = new TaskCompletionSource<string>();
    catalogue.FindCompleted += (_, e) => source.TrySetResult(e.Title);
    catalogue.FindAsync(id);
    return source.Task;
}

record Found(string Title);

class Catalogue
{
    public event EventHandler<Found> FindCompleted;
    public int Handlers => FindCompleted?.GetInvocationList().Length ?? 0;

    public async void FindAsync(int id)
    {
        await Task.Delay(300 * id);
        FindCompleted?.Invoke(this, new Found(id == 1 ? "Persuasion" : "Dracula"));
    }
}
