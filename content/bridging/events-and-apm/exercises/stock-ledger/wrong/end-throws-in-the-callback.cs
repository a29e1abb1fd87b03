// fails: A failure of either operation reaches the caller
public class Stockroom(Ledger ledger)
{
    public async Task<int> TakeAsync(string item, int wanted)
    {
        var counted = new TaskCompletionSource<int>();
        ledger.BeginCount(item, result => counted.SetResult(ledger.EndCount(result)), null);
        int taken = Math.Min(wanted, await counted.Task);
        if (taken > 0)
            await Task.Factory.FromAsync(ledger.BeginBookOut, ledger.EndBookOut, item, taken, null);
        return taken;
    }
}
