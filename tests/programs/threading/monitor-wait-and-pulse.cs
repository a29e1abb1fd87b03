object gate = new(); var queue = new Queue<int>();
var consumer = new Thread(() =>
{
    for (int received = 0; received < 4; received++)
        lock (gate) { while (queue.Count == 0) Monitor.Wait(gate); Console.WriteLine("took " + queue.Dequeue()); Monitor.PulseAll(gate); }
});
consumer.Start();
for (int i = 0; i < 4; i++)
    lock (gate) lock (gate) { while (queue.Count > 0) Monitor.Wait(gate); queue.Enqueue(i); Console.WriteLine("put " + i); Monitor.Pulse(gate); }
consumer.Join();
lock (gate) { Monitor.Pulse(gate); Console.WriteLine("a pulse is not remembered: " + Monitor.Wait(gate, 20)); }
try { Monitor.Pulse(gate); } catch (SynchronizationLockException e) { Console.WriteLine(e.Message); }
