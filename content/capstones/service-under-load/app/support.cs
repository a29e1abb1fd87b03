using AwaitLab;

public sealed class Insurer(string name, int percent, int replyMs)
{
    // Both forms throw an IOException if the insurer is down.
    public Offer Ask(int bikeValue)
    {
        Thread.Sleep(replyMs);
        return Answer(bikeValue);
    }

    public async Task<Offer> AskAsync(int bikeValue)
    {
        await Task.Delay(replyMs);
        return Answer(bikeValue);
    }

    internal bool IsDown { get; init; }
    private Offer Answer(int bikeValue) => IsDown ? throw new IOException($"{name} is down.") : new(name, bikeValue * percent / 100);
}

public sealed class TheftBureau
{
    // Every call is charged for. Now and then one fails, with an IOException.
    public async Task<int> LookUpAsync(string district)
    {
        int call = Interlocked.Increment(ref calls);
        await Task.Delay(ReplyMs);
        return call <= Failures ? throw new IOException("The bureau hung up.") : district.Length * Rate;
    }

    internal int ReplyMs { get; init; } = 300;
    internal int Rate { get; init; } = 2;
    internal int Failures { get; init; }
    internal int Calls => Volatile.Read(ref calls);
    private int calls;
}

public sealed class Database
{
    // Instant. No more than four sessions may be open at a time.
    public Session OpenSession()
    {
        lock (Rows)
        {
            MostWanted = Math.Max(MostWanted, Open + 1);
            if (Open == 4) throw new InvalidOperationException("Too many sessions are open.");
            Open++;
        }
        return new Session(this);
    }

    internal int SaveMs { get; init; } = 60;
    internal int Open, MostWanted;
    internal List<string> Rows { get; } = [];
}

public sealed class Session : IDisposable
{
    // Gives the new row's reference. A blank name is refused, with an ArgumentException.
    public async Task<int> SaveAsync(string customer, Offer offer)
    {
        if (Interlocked.Exchange(ref busy, 1) == 1)
            throw new InvalidOperationException("A second operation was started on this session.");
        await Task.Delay(database.SaveMs);
        Volatile.Write(ref busy, 0);
        if (customer == "") throw new ArgumentException("A quote needs a name.");
        lock (database.Rows)
        {
            ObjectDisposedException.ThrowIf(closed, this);
            database.Rows.Add($"{customer} {offer.Premium}");
            return 7000 + database.Rows.Count;
        }
    }

    public void Dispose()
    {
        lock (database.Rows)
        {
            if (!closed) database.Open--;
            closed = true;
        }
    }

    internal Session(Database database) => this.database = database;
    private readonly Database database;
    private int busy;
    private bool closed;
}

static class Demo
{
    static async Task Main()
    {
        var panel = new Panel([new("Spoke", 9, 310), new("Chainguard", 7, 390), new("Velo Mutual", 8, 350)]);
        var bureau = new TheftBureau();
        var risks = new RiskCache(bureau);
        var ledger = new Ledger(new Database());

        RequestResult[] results = await Simulate.Requests(25, apartMs: 13, async index =>
        {
            var controller = new QuoteController(panel, risks, ledger);
            if (index == 24) controller.Health();
            else await controller.QuoteAsync($"rider{index}", $"N{index % 20}", bikeValue: 800);
        });

        RequestResult[] quotes = results.Take(24).ToArray();
        Console.WriteLine($"Of 24 quotes, {quotes.Count(r => r.Error != null)} fail. The slowest takes {quotes.Max(r => r.LatencyMs)} ms.");
        Console.WriteLine($"The health check takes {results[24].LatencyMs} ms.");
        Console.WriteLine($"The bureau charges for {bureau.Calls} look-ups, of 20 districts.");
    }
}
