// expect: {"host":"console","outcomes":["completed"],"prints":["100 100"],"race":false,"findings":[]}
// The transfers go in opposite directions, but both take the lower id's lock first.
var savings = new Account(1);
var checking = new Account(2);
Task.WaitAll(Task.Run(() => Move(savings, checking)), Task.Run(() => Move(checking, savings)));
Console.WriteLine($"{savings.Balance} {checking.Balance}");

static void Move(Account from, Account to)
{
    var (first, second) = from.Id < to.Id ? (from, to) : (to, from);
    lock (first)
    lock (second)
    {
        from.Balance -= 10;
        to.Balance += 10;
    }
}

class Account(int id)
{
    public int Id { get; } = id;
    public int Balance = 100;
}
