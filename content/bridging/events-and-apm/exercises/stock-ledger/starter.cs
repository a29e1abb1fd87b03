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
            // It gives no result, so there is nothing to collect.
            ledger.BeginBookOut(item, taken, null, null);
        }
        return taken;
    }
}
