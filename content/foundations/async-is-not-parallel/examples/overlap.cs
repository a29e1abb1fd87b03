using System.Diagnostics;

var clock = Stopwatch.StartNew();
await UploadAsync("beach.mp4");
await UploadAsync("party.mp4");
Console.WriteLine($"In turn: {clock.Elapsed.TotalSeconds:F0} seconds");

clock.Restart();
Task first = UploadAsync("beach.mp4");
Task second = UploadAsync("party.mp4");
await first;
await second;
Console.WriteLine($"Together: {clock.Elapsed.TotalSeconds:F0} seconds");

async Task UploadAsync(string video)
{
    Console.WriteLine($"  uploading {video}");
    await Task.Delay(2000);
}
