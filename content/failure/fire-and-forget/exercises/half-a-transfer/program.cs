int busy = 0;

_ = Task.Run(() =>
{
    Interlocked.Increment(ref busy);
    Console.WriteLine("40 leaves your savings");
    Console.WriteLine("40 reaches the landlord");
    Interlocked.Decrement(ref busy);
});

while (Volatile.Read(ref busy) > 0) // do not exit in the middle of a transfer
    await Task.Delay(100);
Console.WriteLine("Nothing is running; goodbye");
