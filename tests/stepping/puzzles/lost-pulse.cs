var gate = new object();
var waiter = new Thread(() => { lock (gate) Monitor.Wait(gate); Console.WriteLine("woken"); });
waiter.Start();
lock (gate) Monitor.Pulse(gate);
waiter.Join();
