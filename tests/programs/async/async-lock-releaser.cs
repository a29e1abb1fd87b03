var mutex = new AsyncLock();
int balance = 100;
async Task<bool> WithdrawAsync(int amount)
{
    using (await mutex.LockAsync())
    {
        if (balance < amount) return false;
        await Task.Delay(10);
        balance -= amount;
        return true;
    }
}
Console.WriteLine(string.Join(" ", await Task.WhenAll(WithdrawAsync(60), WithdrawAsync(60), WithdrawAsync(30))) + " " + balance);

sealed class AsyncLock
{
    readonly SemaphoreSlim semaphore = new(1, 1);
    public async Task<Releaser> LockAsync() { await semaphore.WaitAsync().ConfigureAwait(false); return new Releaser(this); }
    public readonly struct Releaser(AsyncLock owner) : IDisposable { public void Dispose() => owner.semaphore.Release(); }
}
