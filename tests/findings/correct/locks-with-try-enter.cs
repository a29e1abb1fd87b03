object a = new(), b = new();
void Move(object first, object second)
{
    lock (first) { Thread.Sleep(10); if (Monitor.TryEnter(second, 5000)) Monitor.Exit(second); }
}
var one = new Thread(() => Move(a, b)) { IsBackground = true };
var two = new Thread(() => Move(b, a)) { IsBackground = true };
one.Start();
two.Start();
Thread.Sleep(100);
