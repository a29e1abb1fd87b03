using System.Threading.Channels;

public class Ledger
{
    private readonly Channel<Session> idle = Channel.CreateUnbounded<Session>();

    public Ledger(Database database)
    {
        for (int i = 0; i < 4; i++) idle.Writer.TryWrite(database.OpenSession());
    }

    public async Task<int> RecordAsync(string customer, Offer offer)
    {
        Session session = await idle.Reader.ReadAsync();
        try { return await session.SaveAsync(customer.Trim(), offer); }
        finally { idle.Writer.TryWrite(session); }
    }
}
