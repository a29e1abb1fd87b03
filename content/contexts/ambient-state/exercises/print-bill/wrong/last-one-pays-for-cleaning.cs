// fails: The cleaning after each batch is charged to nobody
public class Spooler(Printer printer)
{
    private readonly Queue<(string, string)> waiting = new();
    private Task draining = Task.CompletedTask;

    public void Submit(string document)
    {
        waiting.Enqueue((document, Accounts.Department.Value));
        if (draining.IsCompleted) draining = DrainAsync();
    }

    private async Task DrainAsync()
    {
        while (waiting.Count > 0)
        {
            var (document, department) = waiting.Dequeue();
            Accounts.Department.Value = department;
            await printer.PrintAsync(document);
            if (waiting.Count == 0) await printer.CleanAsync();
        }
    }
}
