// run: {"host":"console"}
// run: {"host":"aspnetcore"}
// run: {"host":"aspnet"}
// run: {"host":"wpf"}
// run: {"host":"winforms"}
// run: {"host":"unity"}
// What each way of leaving a thread does to the context.
void Show(string where) => Console.WriteLine($"{where}: context {SynchronizationContext.Current != null}, pool {Thread.CurrentThread.IsThreadPoolThread}");

Show("start");
await Task.CompletedTask.ConfigureAwait(false);
Show("finished task, not captured");
await Task.Delay(50);
Show("after a delay");
await Task.Yield();
Show("after a yield");
await Task.Run(() => Show("inside Task.Run"));
await Task.Delay(50).ContinueWith(_ => Show("ContinueWith"));
if (SynchronizationContext.Current != null)
    await Task.Delay(50).ContinueWith(_ => Show("ContinueWith on the context"), TaskScheduler.FromCurrentSynchronizationContext());
await LeaveAsync();
Show("after a callee that left");
var reported = new TaskCompletionSource();
IProgress<int> progress = new Progress<int>(_ => { Show("a report"); reported.SetResult(); });
await Task.Run(() => progress.Report(1));
await reported.Task;
await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
Show("forced off");
await Task.Delay(50);
Show("no way back");

async Task LeaveAsync()
{
    await Task.Delay(50).ConfigureAwait(false);
    Show("not captured");
}
