using System;
using System;
using System.Runtime.CompilerServices;

class worker(int id)
{
    static volatile int count;

    static async IAsyncEnumerable<int> ReadAsync([EnumeratorCancellation] int limit) { await Task.Yield(); yield return limit; }

    static void Main()
    {
        Interlocked.Increment(ref count);
        Console.WriteLine(Volatile.Read(ref count));
        object gate = new Lock();
        try { lock (gate) ReadAsync(1); } catch (Exception) when (true) { }
    }
}
