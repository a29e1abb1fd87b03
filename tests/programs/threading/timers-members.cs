static void Try(Action action)
{
    try { action(); Console.WriteLine("ok"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var tenant = new AsyncLocal<string> { Value = "north" };
var done = new CountdownEvent(3);
var timer = new Timer(state => { Console.WriteLine($"{state} {tenant.Value} {Thread.CurrentThread.IsThreadPoolThread}"); done.Signal(); }, "tick", 0, 150);
done.Wait();
Console.WriteLine(timer.Change(Timeout.Infinite, Timeout.Infinite));
Try(() => timer.Change(-2, 0));
Try(() => timer.Change(TimeSpan.Zero, TimeSpan.FromSeconds(-2)));
timer.Dispose();
Try(() => Console.WriteLine(timer.Change(0, 0)));
var slow = new Timer(_ => { Thread.Sleep(200); Console.WriteLine("callback ends"); }, null, TimeSpan.Zero, Timeout.InfiniteTimeSpan);
await Task.Delay(100);
await slow.DisposeAsync();
Console.WriteLine("disposed");

var elapsed = new SemaphoreSlim(0);
using var events = new System.Timers.Timer(100) { AutoReset = false };
events.Elapsed += (sender, e) => { Console.WriteLine($"{sender == events} {events.Enabled} {e.SignalTime <= DateTime.Now}"); elapsed.Release(); throw new Exception("swallowed"); };
events.Start();
await elapsed.WaitAsync();
events.AutoReset = true;
events.Enabled = true;
await elapsed.WaitAsync();
await elapsed.WaitAsync();
events.Stop();
Try(() => new System.Timers.Timer(0));
Try(() => events.Interval = -1);
events.Dispose();
Try(events.Start);

Try(() => new PeriodicTimer(TimeSpan.Zero));
var periodic = new PeriodicTimer(TimeSpan.FromMilliseconds(100));
Console.WriteLine(await periodic.WaitForNextTickAsync());
await Task.Delay(230);
Console.WriteLine(periodic.WaitForNextTickAsync().AsTask().IsCompleted);
var pending = periodic.WaitForNextTickAsync();
Try(() => periodic.WaitForNextTickAsync());
await pending;
try { await periodic.WaitForNextTickAsync(new CancellationTokenSource(10).Token); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
try { await periodic.WaitForNextTickAsync(new CancellationToken(true)); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
pending = periodic.WaitForNextTickAsync();
periodic.Dispose();
Console.WriteLine($"{await pending} {await periodic.WaitForNextTickAsync()} {periodic.Period}");

var finished = new ManualResetEventSlim();
var worker = new System.ComponentModel.BackgroundWorker { WorkerReportsProgress = true };
var reported = new ManualResetEventSlim();
worker.DoWork += (_, e) => { worker.ReportProgress(50, "half"); reported.Wait(); e.Result = 10 / (int)e.Argument; };
worker.ProgressChanged += (_, e) => { Thread.Sleep(100); Console.WriteLine($"{e.ProgressPercentage} {e.UserState}"); reported.Set(); };
worker.RunWorkerCompleted += (_, e) => { Try(() => Console.WriteLine($"{e.Cancelled} {e.Result} {worker.IsBusy}")); finished.Set(); };
foreach (int argument in new[] { 2, 0 })
{
    finished.Reset();
    reported.Reset();
    worker.RunWorkerAsync(argument);
    Try(worker.RunWorkerAsync);
    finished.Wait();
}
Try(worker.CancelAsync);
Try(() => new System.ComponentModel.BackgroundWorker().ReportProgress(1));
