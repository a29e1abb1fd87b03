using System;
using System.Threading;
using System.Timers;
class Program
{
    static readonly AutoResetEvent Fired = new AutoResetEvent(false);
    static void OnElapsed(object sender, ElapsedEventArgs e)
    {
        Console.WriteLine("elapsed, enabled={0}", ((System.Timers.Timer)sender).Enabled);
        Fired.Set();
        throw new Exception("swallowed by the timer");
    }
    static void Main()
    {
        using (var timer = new System.Timers.Timer(20) { AutoReset = false })
        {
            timer.Elapsed += OnElapsed;
            timer.Start(); Fired.WaitOne();
            timer.Enabled = true; Fired.WaitOne();
            Console.WriteLine("{0} {1}", Fired.WaitOne(100), timer.Interval);
        }
    }
}
