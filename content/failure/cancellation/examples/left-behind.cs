using var shutdown = new CancellationTokenSource();

await UploadAsync("mail", limitMs: 800, dispose: false);
await UploadAsync("photos", limitMs: 60_000, dispose: false);
await UploadAsync("notes", limitMs: 800, dispose: true);
Console.WriteLine("All three uploads are over");

await Task.Delay(1200);
Console.WriteLine("Shutting down");
shutdown.Cancel();

async Task UploadAsync(string name, int limitMs, bool dispose)
{
    var limit = CancellationTokenSource.CreateLinkedTokenSource(shutdown.Token);
    limit.CancelAfter(limitMs);
    limit.Token.Register(() => Console.WriteLine($"  the source for {name} fires"));
    await Task.Delay(100, limit.Token);
    if (dispose) limit.Dispose();
}
