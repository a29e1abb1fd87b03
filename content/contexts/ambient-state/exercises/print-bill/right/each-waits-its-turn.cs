public class Spooler(Printer printer)
{
    private Task last = Task.CompletedTask;
    private int waiting;

    // Each document has a call of its own, which keeps its submitter's execution context.
    public void Submit(string document) => last = PrintAfterAsync(last, document);

    private async Task PrintAfterAsync(Task previous, string document)
    {
        waiting++;
        await previous;
        await printer.PrintAsync(document);
        if (--waiting > 0) return;
        Accounts.Department.Value = null;
        await printer.CleanAsync();
    }
}
