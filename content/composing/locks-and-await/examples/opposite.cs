Show matinee = new(1), evening = new(2);
await Task.WhenAll(ExchangeAsync(matinee, evening), ExchangeAsync(evening, matinee));
Console.WriteLine("Both tickets are exchanged");

async Task ExchangeAsync(Show from, Show to)
{
    var (first, second) = (from, to);
    await first.Gate.WaitAsync();
    try
    {
        await Task.Delay(300); // reads the seating plan
        await second.Gate.WaitAsync();
        try { await Task.Delay(300); } // moves the ticket
        finally { second.Gate.Release(); }
    }
    finally { first.Gate.Release(); }
}

record Show(int Id)
{
    public SemaphoreSlim Gate { get; } = new(1, 1);
}
