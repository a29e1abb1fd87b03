var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(600));
Task loop = UploadLoopAsync();

await Task.Delay(1400);
Console.WriteLine("Stopping");
timer.Dispose();
await loop;
Console.WriteLine("Stopped");

async Task UploadLoopAsync()
{
    for (int number = 1; await timer.WaitForNextTickAsync(); number++)
    {
        try
        {
            await Task.Delay(400); // the upload
            if (number == 1) throw new IOException("No signal");
            Console.WriteLine($"Upload {number} ends");
        }
        catch (IOException)
        {
            Console.WriteLine($"Upload {number} failed");
        }
    }
}
