public class Ledger(Database database)
{
    // The other two faults used to space the requests out. Now the limit has to be stated.
    private readonly SemaphoreSlim slots = new(4);

    // A quote is binding, so it is saved before the customer sees it. Returns its reference.
    public async Task<int> RecordAsync(string customer, Offer offer)
    {
        await slots.WaitAsync();
        try
        {
            // A session does one thing at a time, so each save has its own. It is declared
            // inside the try, so that it closes before its slot goes to somebody else.
            using Session session = database.OpenSession();
            return await session.SaveAsync(customer.Trim(), offer);
        }
        finally
        {
            slots.Release();
        }
    }
}
