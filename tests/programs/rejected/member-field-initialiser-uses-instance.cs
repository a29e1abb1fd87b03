Console.WriteLine(new Worker());
class Worker { CancellationTokenSource source = new(); public CancellationToken Token = source.Token; }
