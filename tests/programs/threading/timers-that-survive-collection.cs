Timers.Start();
await Task.Delay(100);
GC.Collect();
GC.WaitForPendingFinalizers();
await Task.Delay(900);

static class Timers
{
    static Timer? kept;

    public static void Start()
    {
        kept = new Timer(_ => Console.WriteLine("in a static field"), null, 300, Timeout.Infinite);
        Timer? captured = null;
        captured = new Timer(_ => { Console.WriteLine("in its own callback"); captured!.Dispose(); }, null, 500, Timeout.Infinite);
        var events = new System.Timers.Timer(700) { AutoReset = false };
        events.Elapsed += (_, _) => Console.WriteLine("a System.Timers.Timer");
        events.Start();
        new Timer(_ => Console.WriteLine("over before the collection"), null, 0, Timeout.Infinite);
        new Timer(_ => Console.WriteLine("disposed"), null, 200, 200).Dispose();
        new Timer(_ => Console.WriteLine("never started"), null, Timeout.Infinite, 200);
    }
}
