SynchronizationContext ui = SynchronizationContext.Current;
var closing = new CancellationTokenSource();

Task scales = Task.Run(() =>
{
    if (!closing.IsCancellationRequested)
        ui.Send(_ => Console.WriteLine("450 g"), null);
});

closing.Cancel();
scales.Wait();
Console.WriteLine("Closed");
