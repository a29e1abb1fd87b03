// data-race composing/shared-state
var account = new Account();
await Task.WhenAll(Task.Run(() => account.Deposit(5)), Task.Run(() => account.Withdraw(3)));
class Account
{
    readonly object _sync = new();
    public decimal Balance { get; private set; }
    public void Deposit(decimal sum) { lock (_sync) Balance += sum; } // <-
    public void Withdraw(decimal sum) { Balance -= sum; } // <-
}
