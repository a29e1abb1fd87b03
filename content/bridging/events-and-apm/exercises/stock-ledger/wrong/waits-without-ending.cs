// fails: Books out what is in stock, and ends each operation once
public class Stockroom(Ledger ledger)
{
    public async Task<int> TakeAsync(string item, int wanted)
    {
        int inStock = await Task.Factory.FromAsync(ledger.BeginCount, ledger.EndCount, item, null);
        int taken = Math.Min(wanted, inStock);
        if (taken > 0)
        {
            var booked = new TaskCompletionSource();
            ledger.BeginBookOut(item, taken, _ => booked.SetResult(), null);
            await booked.Task;
        }
        return taken;
    }
}
