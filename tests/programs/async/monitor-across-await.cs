object gate = new();
Monitor.Enter(gate);
await Task.Delay(50);
Console.WriteLine(Monitor.IsEntered(gate));
try { Monitor.Exit(gate); } catch (SynchronizationLockException e) { Console.WriteLine(e.Message); }
Console.WriteLine(Monitor.TryEnter(gate, 10));
