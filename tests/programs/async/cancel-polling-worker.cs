using System;
using System.Threading;
using System.Threading.Tasks;
class Program
{
    static void Main()
    {
        var cts = new CancellationTokenSource();
        var started = new ManualResetEvent(false);
        Task worker = Task.Factory.StartNew(() =>
        {
            try { started.Set(); while (true) { cts.Token.ThrowIfCancellationRequested(); Thread.Sleep(5); } }
            finally { Console.WriteLine("cleaning up"); }
        }, cts.Token);
        started.WaitOne();
        cts.Cancel();
        try { worker.Wait(); }
        catch (AggregateException ae) { foreach (Exception e in ae.InnerExceptions) Console.WriteLine("{0}: {1}", e.GetType(), e.Message); }
        Console.WriteLine("Status: {0}", worker.Status);
    }
}
