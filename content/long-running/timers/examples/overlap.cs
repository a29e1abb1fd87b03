int uploads = 0;
var timer = new Timer(async _ => await UploadAsync(), null, dueTime: 0, period: 600);

await Task.Delay(1400);
await timer.DisposeAsync();
Console.WriteLine("Stopped");
await Task.Delay(1100); // the rest of the program goes on

async Task UploadAsync()
{
    int number = Interlocked.Increment(ref uploads);
    Console.WriteLine($"Upload {number} starts");
    await Task.Delay(1000);
    Console.WriteLine($"Upload {number} ends");
}
