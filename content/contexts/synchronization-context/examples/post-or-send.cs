SynchronizationContext ui = SynchronizationContext.Current;

Task scales = Task.Run(() =>
{
    ui.Post(_ => Console.WriteLine("UI: runs what was posted"), null);
    Console.WriteLine("Pool: Post has returned");
    ui.Send(_ => Console.WriteLine("UI: runs what was sent"), null);
    Console.WriteLine("Pool: Send has returned");
});

Thread.Sleep(600);
Console.WriteLine("UI: free again");
await scales;
