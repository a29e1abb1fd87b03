// fails: Every quote in a rush is saved, four at a time, with no thread held
public class Ledger(Database database)
{
    private readonly SemaphoreSlim slots = new(4);

    public async Task<int> RecordAsync(string customer, Offer offer)
    {
        await slots.WaitAsync();
        using Session session = database.OpenSession();
        try { return await session.SaveAsync(customer.Trim(), offer); }
        finally { slots.Release(); }
    }
}
