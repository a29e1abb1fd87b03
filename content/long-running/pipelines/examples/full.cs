using System.Threading.Channels;

await TryAsync(BoundedChannelFullMode.Wait); // the default
await TryAsync(BoundedChannelFullMode.DropOldest);

async Task TryAsync(BoundedChannelFullMode mode)
{
    var options = new BoundedChannelOptions(capacity: 1) { FullMode = mode };
    var channel = Channel.CreateBounded<int>(options);

    foreach (int degrees in new[] { 18, 19, 20 })
    {
        if (!channel.Writer.TryWrite(degrees)) Console.WriteLine($"  {degrees} refused");
    }
    Console.WriteLine($"{mode}: the reader gets {await channel.Reader.ReadAsync()}");
}
