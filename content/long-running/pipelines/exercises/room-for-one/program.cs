using System.Threading.Channels;

var belt = Channel.CreateBounded<string>(1);
Task packer = PackAsync();

foreach (string crate in new[] { "apples", "pears", "plums" })
{
    await belt.Writer.WriteAsync(crate);
    Console.WriteLine($"On the belt: {crate}");
}
belt.Writer.Complete();
Console.WriteLine("The picker goes home");
await packer;

async Task PackAsync()
{
    await Task.Delay(400);
    await foreach (string crate in belt.Reader.ReadAllAsync())
    {
        await Task.Delay(400);
        Console.WriteLine($"Packed: {crate}");
    }
}
