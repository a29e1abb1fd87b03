public class Spooler(Printer printer)
{
    private readonly Queue<(string Document, string Department)> waiting = new();
    private Task draining = Task.CompletedTask;

    public void Submit(string document)
    {
        // Nothing flows through a queue, so the department has to travel as data.
        waiting.Enqueue((document, Accounts.Department.Value));
        if (draining.IsCompleted) draining = DrainAsync();
    }

    private async Task DrainAsync()
    {
        while (waiting.Count > 0)
        {
            // This method is async, so what it sets never reaches the caller of Submit.
            var (document, department) = waiting.Dequeue();
            Accounts.Department.Value = department;
            await printer.PrintAsync(document);

            Accounts.Department.Value = null;
            if (waiting.Count == 0) await printer.CleanAsync();
        }
    }
}
