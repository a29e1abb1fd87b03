Console.WriteLine(new Account().balance);
class Account { int balance = 1; public int Read() => balance; }
