// fails: Waits for the ledger without a thread or a timer
public class Stockroom(Ledger ledger)
{
    public async Task<int> TakeAsync(string item, int wanted)
    {
        int inStock = await Task.Run(() =>
        {
            IAsyncResult counting = ledger.BeginCount(item, null, null);
            return ledger.EndCount(counting);
        });

        int taken = Math.Min(wanted, inStock);
        if (taken > 0)
        {
            await Task.Run(() => ledger.EndBookOut(ledger.BeginBookOut(item, taken, null, null)));
        }
        return taken;
    }
}
