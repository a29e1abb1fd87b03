var bank = new Bank();
var (deposit, read) = bank.Open(10);
var viaAgent = deposit(2);
viaAgent(5); viaAgent(1);
Console.WriteLine($"{read()} {bank.Operations}");
Func<int, Func<int, Func<int, int>>> curry = x => y => z => x * 100 + y * 10 + z;
Console.WriteLine(curry(1)(2)(3));
Func<int, int>? fib = null;
fib = k => k < 2 ? k : fib!(k - 1) + fib(k - 2);
Console.WriteLine(fib(15));

class Bank
{
    public int Operations;
    public (Func<int, Action<int>>, Func<int>) Open(int balance) =>
        (factor => amount => { balance += amount * factor; Operations++; }, () => balance);
}
