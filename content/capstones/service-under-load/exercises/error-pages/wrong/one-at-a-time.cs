// fails: Every quote in a rush is saved, four at a time, with no thread held
public class Ledger(Database database)
{
    private readonly Session session = database.OpenSession();
    private readonly SemaphoreSlim gate = new(1);

    public async Task<int> RecordAsync(string customer, Offer offer)
    {
        await gate.WaitAsync();
        try { return await session.SaveAsync(customer.Trim(), offer); }
        finally { gate.Release(); }
    }
}
