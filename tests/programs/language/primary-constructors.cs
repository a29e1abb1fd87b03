var account = new Savings("Ida", 100);
account.Deposit(50);
Console.WriteLine($"{account} opened with {account.Opening}");
Console.WriteLine(new Savings("Bo"));
Console.WriteLine(new Size(2, 3).Area + " " + new Size().Area);

class Account(string owner) { public string Owner { get; } = owner.ToUpper(); }
class Savings(string name, int balance) : Account(name + "!")
{
    public Savings(string name) : this(name, 1) { }
    public int Opening { get; } = balance + 0;
    public void Deposit(int amount) => balance += amount;
    public override string ToString() => $"{Owner}: {balance}";
}
readonly struct Size(int width, int height) { public int Area => width * height; }
