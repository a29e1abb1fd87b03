var ann = new Account("Ann");
var bob = new Account("Bob");

Task one = Task.Run(() => Transfer(ann, bob, 10));
Task two = Task.Run(() => Transfer(bob, ann, 20));
await Task.WhenAll(one, two);
Console.WriteLine($"{ann.Balance} {bob.Balance}");

void Transfer(Account from, Account to, int amount)
{
    lock (from)
    {
        lock (to)
        {
            from.Balance -= amount;
            to.Balance += amount;
        }
    }
}
class Account(string name) { public string Name = name; public int Balance = 100; }
