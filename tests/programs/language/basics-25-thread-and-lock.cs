object gate = new object();
int total = 0;
var worker = new Thread(() => { lock (gate) { total += 1; } });
worker.Start();
lock (gate) { total += 10; }
worker.Join();
Console.WriteLine(total);
