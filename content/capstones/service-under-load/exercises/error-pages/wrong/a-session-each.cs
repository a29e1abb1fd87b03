// fails: Every quote in a rush is saved, four at a time, with no thread held
public class Ledger(Database database)
{
    public async Task<int> RecordAsync(string customer, Offer offer)
    {
        using Session session = database.OpenSession();
        return await session.SaveAsync(customer.Trim(), offer);
    }
}
