// expect: {"host":"console","outcomes":["completed"],"prints":["woken"],"race":false,"findings":[]}
object gate = new();
bool isReady = false;
new Thread(() => { lock (gate) { isReady = true; Monitor.Pulse(gate); } }).Start();
lock (gate)
{
    while (!isReady) Monitor.Wait(gate);
}
Console.WriteLine("woken");
