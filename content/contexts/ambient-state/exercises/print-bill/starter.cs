public class Spooler(Printer printer)
{
    private readonly Queue<string> waiting = new();
    private Task draining = Task.CompletedTask;

    public void Submit(string document)
    {
        waiting.Enqueue(document);
        if (draining.IsCompleted) draining = DrainAsync();
    }

    private async Task DrainAsync()
    {
        while (waiting.Count > 0)
        {
            await printer.PrintAsync(waiting.Dequeue());
            if (waiting.Count == 0) await printer.CleanAsync();
        }
    }
}
