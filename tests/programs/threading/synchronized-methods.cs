using System.Runtime.CompilerServices;

var counter = new Counter();
await Task.WhenAll(Task.Run(counter.Add), Task.Run(counter.Add));
Console.WriteLine($"{counter.Count} {Counter.HoldsType()} {Monitor.IsEntered(counter)}");

class Counter
{
    public int Count;

    [MethodImpl(MethodImplOptions.Synchronized)]
    public void Add()
    {
        int seen = Count;
        Thread.Sleep(20);
        Count = seen + 1;
    }

    [MethodImpl(MethodImplOptions.Synchronized)]
    public static bool HoldsType() => Monitor.IsEntered(typeof(Counter));
}
