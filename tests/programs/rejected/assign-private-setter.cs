new Account().Balance = 5;
class Account { public int Balance { get; private set; } }
