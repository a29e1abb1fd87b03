using AwaitLab;

public sealed class ShopDb
{
    public Connection Open()
    {
        Thread.Sleep(OpenMs);
        return Connect();
    }

    public async Task<Connection> OpenAsync()
    {
        await Task.Delay(OpenMs);
        return Connect();
    }

    internal int OpenMs { get; init; } = 200;
    internal int QueryMs { get; init; } = 150;
    internal Func<int, int[]> Orders { get; init; } = customer => [customer + 900, customer + 400];
    internal Func<int, string> Status { get; init; } = order => order > 800 ? "packed" : "delivered";
    internal int Opened, Closed;

    private Connection Connect()
    {
        Interlocked.Increment(ref Opened);
        return new Connection(this);
    }
}

public sealed class Connection : IDisposable
{
    public int[] FindOrders(int customer) => Query(db.Orders(customer));
    public Task<int[]> FindOrdersAsync(int customer) => QueryAsync(db.Orders(customer));
    public string ReadStatus(int order) => Query(db.Status(order));
    public Task<string> ReadStatusAsync(int order) => QueryAsync(db.Status(order));

    public void Dispose()
    {
        if (Interlocked.Exchange(ref closed, 1) == 0) Interlocked.Increment(ref db.Closed);
    }

    private readonly ShopDb db;
    private int busy, closed;

    internal Connection(ShopDb db) => this.db = db;

    private T Query<T>(T answer)
    {
        Begin();
        Thread.Sleep(db.QueryMs);
        return End(answer);
    }

    private async Task<T> QueryAsync<T>(T answer)
    {
        Begin();
        await Task.Delay(db.QueryMs);
        return End(answer);
    }

    private void Begin()
    {
        if (Interlocked.Exchange(ref busy, 1) == 1)
            throw new InvalidOperationException("This connection is already running a query.");
    }

    private T End<T>(T answer)
    {
        Volatile.Write(ref busy, 0);
        return Volatile.Read(ref closed) == 0 ? answer : throw new InvalidOperationException("The connection was closed.");
    }
}

static class Demo
{
    static async Task Main()
    {
        var db = new ShopDb();
        Task<string> Get(int customer) => new OrdersController(db).GetHistoryAsync(customer);

        var alone = await Simulate.Requests(1, 0, async () => Console.WriteLine(await Get(7)));
        Console.WriteLine($"One customer waits {alone[0].LatencyMs} ms.");
        var crowd = await Simulate.Requests(16, apartMs: 7, index => Get(index));
        Console.WriteLine($"The slowest of sixteen waits {crowd.Max(result => result.LatencyMs)} ms.");
    }
}
