// fails: Documents print in turn, each charged to whoever submitted it
public class Spooler(Printer printer)
{
    private readonly Queue<Func<Task>> waiting = new();
    private Task draining = Task.CompletedTask;

    public void Submit(string document)
    {
        waiting.Enqueue(() => printer.PrintAsync(document));
        if (draining.IsCompleted) draining = DrainAsync();
    }

    private async Task DrainAsync()
    {
        while (waiting.Count > 0)
        {
            await waiting.Dequeue()();
            if (waiting.Count == 0) await printer.CleanAsync();
        }
    }
}
