public static class Accounts
{
    public static readonly AsyncLocal<string> Department = new();
}

public sealed class Printer
{
    public Task PrintAsync(string document) => WorkAsync(document, 300);
    public Task CleanAsync() => WorkAsync("cleaning", 500);

    private async Task WorkAsync(string job, int ms)
    {
        lock (charges) Overlapped |= ++busy > 1;
        await Task.Delay(ms).ConfigureAwait(false);
        string charge = $"{job} to {Accounts.Department.Value ?? "nobody"}";
        Console.WriteLine($"  charged {charge}");
        lock (charges)
        {
            charges.Add(charge);
            busy--;
        }
    }

    internal bool Overlapped { get; private set; }
    internal string[] Charges { get { lock (charges) return charges.ToArray(); } }
    private readonly List<string> charges = new();
    private int busy;
}

static class Demo
{
    static async Task Main()
    {
        var spooler = new Spooler(new Printer());
        Console.WriteLine("Radiology submits a report, and Catering a menu.");
        Accounts.Department.Value = "Radiology";
        spooler.Submit("report");
        Accounts.Department.Value = "Catering";
        spooler.Submit("menu");
        await Task.Delay(1400);
    }
}
