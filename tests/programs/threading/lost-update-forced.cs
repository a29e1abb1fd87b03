int balance = 100;
using var bothRead = new Barrier(2);
void Withdraw() { int seen = Volatile.Read(ref balance); bothRead.SignalAndWait(); Volatile.Write(ref balance, seen - 10); }
Task.WaitAll(Task.Run(Withdraw), Task.Run(Withdraw));
Console.WriteLine(balance);
