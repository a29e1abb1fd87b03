using System.ComponentModel;

string title = "(nothing)";
var catalogue = new Catalogue();
catalogue.FindCompleted += (_, e) =>
{
    title = e.Title;
    Console.WriteLine($"FindCompleted: {title}");
};
catalogue.FindAsync(1);
Thread.Sleep(1000);
Console.WriteLine($"Showing {title}");

record Found(string Title);

class Catalogue
{
    public event EventHandler<Found> FindCompleted;

    public void FindAsync(int id)
    {
        AsyncOperation call = AsyncOperationManager.CreateOperation(null);
        Task.Delay(300).ContinueWith(_ => call.PostOperationCompleted(
            _ => FindCompleted?.Invoke(this, new Found("Persuasion")), null));
    }
}
