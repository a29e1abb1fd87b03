public class Stockroom(Ledger ledger)
{
    public async Task<int> TakeAsync(string item, int wanted)
    {
        // FromAsync calls End from the callback, when it no longer has to block.
        int inStock = await Task.Factory.FromAsync(
            ledger.BeginCount, ledger.EndCount, item, null);

        int taken = Math.Min(wanted, inStock);
        if (taken > 0)
        {
            // An End method with no result still has an outcome: it is what throws.
            await Task.Factory.FromAsync(
                ledger.BeginBookOut, ledger.EndBookOut, item, taken, null);
        }
        return taken;
    }
}
