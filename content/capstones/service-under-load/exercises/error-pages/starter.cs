public class Ledger
{
    // The database allows so few sessions that we keep ours open.
    private readonly Session session;

    public Ledger(Database database)
    {
        session = database.OpenSession();
    }

    // A quote is binding, so it is saved before the customer sees it. Returns its reference.
    public async Task<int> RecordAsync(string customer, Offer offer)
    {
        int reference = await session.SaveAsync(customer.Trim(), offer);
        return reference;
    }
}
