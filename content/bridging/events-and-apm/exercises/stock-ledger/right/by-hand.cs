public class Stockroom(Ledger ledger)
{
    public async Task<int> TakeAsync(string item, int wanted)
    {
        int inStock = ledger.EndCount(await Over(done => ledger.BeginCount(item, done, null)));
        int taken = Math.Min(wanted, inStock);
        if (taken > 0) ledger.EndBookOut(await Over(done => ledger.BeginBookOut(item, taken, done, null)));
        return taken;
    }

    private static Task<IAsyncResult> Over(Action<AsyncCallback> begin)
    {
        var source = new TaskCompletionSource<IAsyncResult>(TaskCreationOptions.RunContinuationsAsynchronously);
        begin(source.SetResult);
        return source.Task;
    }
}
