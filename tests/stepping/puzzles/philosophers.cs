object[] forks = [new(), new(), new()];
var threads = new List<Thread>();
for (int i = 0; i < 3; i++)
{
    int seat = i;
    var thread = new Thread(() => { lock (forks[seat]) lock (forks[(seat + 1) % 3]) Console.WriteLine($"{seat} eats"); });
    threads.Add(thread);
    thread.Start();
}
foreach (var thread in threads) thread.Join();
