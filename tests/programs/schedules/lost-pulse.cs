// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["woken"],"race":false}
// A pulse that comes before the wait is not remembered.
object gate = new();
new Thread(() => { lock (gate) Monitor.Pulse(gate); }).Start();
lock (gate) Monitor.Wait(gate);
Console.WriteLine("woken");
