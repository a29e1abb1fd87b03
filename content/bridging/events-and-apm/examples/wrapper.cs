using System.ComponentModel;

var catalogue = new Catalogue();
await Task.WhenAll(ShowAsync(1), ShowAsync(2), ShowAsync(3));
Console.WriteLine($"Handlers left: {catalogue.Handlers}");

async Task ShowAsync(int id)
{
    try { Console.WriteLine($"Book {id}: {await FindTaskAsync(id)}"); }
    catch (IOException error) { Console.WriteLine($"Book {id}: {error.Message}"); }
}

async Task<string> FindTaskAsync(int id)
{
    var source = new TaskCompletionSource<string>(
        TaskCreationOptions.RunContinuationsAsynchronously);

    void OnCompleted(object sender, Found e)
    {
        if (e.UserState != source) return;
        if (e.Cancelled) source.TrySetCanceled();
        else if (e.Error != null) source.TrySetException(e.Error);
        else source.TrySetResult(e.Title);
    }

    catalogue.FindCompleted += OnCompleted;
    try
    {
        catalogue.FindAsync(id, userState: source);
        return await source.Task;
    }
    finally { catalogue.FindCompleted -= OnCompleted; }
}

class Found(string title, Exception error, object state)
    : AsyncCompletedEventArgs(error, cancelled: false, state)
{
    public string Title => title;
}

class Catalogue
{
    public event EventHandler<Found> FindCompleted;
    public int Handlers => FindCompleted?.GetInvocationList().Length ?? 0;

    public async void FindAsync(int id, object userState)
    {
        await Task.Delay(300 * id);
        FindCompleted?.Invoke(this, id == 3
            ? new Found(null, new IOException("no such book"), userState)
            : new Found(id == 1 ? "Persuasion" : "Dracula", null, userState));
    }
}
