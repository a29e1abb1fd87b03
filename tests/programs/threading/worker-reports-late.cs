using System.ComponentModel;

var worker = new BackgroundWorker { WorkerReportsProgress = true };
var finished = new ManualResetEventSlim();
worker.DoWork += async (sender, e) =>
{
    await Task.Delay(200);
    Try("report after an await", () => worker.ReportProgress(1));
    finished.Set();
};
worker.RunWorkerCompleted += (sender, e) => Console.WriteLine("completed");
worker.RunWorkerAsync();
finished.Wait();
Console.WriteLine(SynchronizationContext.Current?.GetType().Name ?? "no context");

static void Try(string name, Action act)
{
    try { act(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}
