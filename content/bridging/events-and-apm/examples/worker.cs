using System.ComponentModel;

var worker = new BackgroundWorker();
worker.DoWork += async (_, e) =>
{
    await Task.Delay(400);
    e.Result = "312 books";
    Console.WriteLine("The stocktake has finished");
};
worker.RunWorkerCompleted += (_, e) => Console.WriteLine($"Completed, with {e.Result ?? "no result"}");
worker.RunWorkerAsync();

await Task.Delay(800);
