var gate = new Lock();
lock (gate)
{
    Console.WriteLine(gate.IsHeldByCurrentThread);
    var other = new Thread(() => Console.WriteLine(gate.TryEnter(20)));
    other.Start(); other.Join();
}
using (gate.EnterScope()) { gate.Enter(); gate.Exit(); Console.WriteLine(gate.IsHeldByCurrentThread); }
Console.WriteLine(gate.IsHeldByCurrentThread);
try { gate.Exit(); } catch (SynchronizationLockException e) { Console.WriteLine(e.Message); }
