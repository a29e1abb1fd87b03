public sealed class Robot
{
    public Task HeatAsync(int degrees) => DoAsync($"heat to {degrees}", 5 * degrees);

    public Task SpinAsync(int rpm) => DoAsync($"spin at {rpm}", rpm / 20);

    private async Task DoAsync(string step, int ms)
    {
        Note($"begin {step}");
        await Task.Delay(ms);
        if (step == FailsAt) throw new IOException("The lid is open.");
        Note($"end {step}");
    }

    private void Note(string entry)
    {
        lock (log) log.Add(entry);
        Console.WriteLine($"  {entry}");
    }

    private readonly List<string> log = new();
    internal string FailsAt { get; init; }

    internal string Log()
    {
        lock (log) return string.Join(", ", log);
    }
}

static class Demo
{
    static async Task Main()
    {
        var protocol = new Protocol(new Robot());
        Console.WriteLine("You enter the steps.");
        protocol.AddHeat(95);
        protocol.AddSpin(4000);
        await Task.Delay(1000);
        for (int batch = 1; batch <= 2; batch++)
        {
            Console.WriteLine($"You run batch {batch}.");
            await protocol.RunAsync();
        }
    }
}
