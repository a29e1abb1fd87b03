// A bounded channel makes a fast producer wait for a slow consumer.
// Run it and open "Timeline". Then try a larger capacity.
using System.Threading.Channels;

var belt = Channel.CreateBounded<int>(2);
await Task.WhenAll(PackAsync(), LoadAsync());

async Task PackAsync()
{
    for (int box = 1; box <= 5; box++)
    {
        await Task.Delay(30);
        await belt.Writer.WriteAsync(box);
    }
    belt.Writer.Complete();
    Console.WriteLine("Everything is packed");
}

async Task LoadAsync()
{
    await foreach (int box in belt.Reader.ReadAllAsync())
    {
        await Task.Delay(200);
        Console.WriteLine($"Loaded box {box}");
    }
}
