using System.Diagnostics;
using System.Threading.Channels;

var clock = Stopwatch.StartNew();
var channel = Channel.CreateUnbounded<string>();
await Task.WhenAll(ReadAsync(channel.Writer), UploadAsync(channel.Reader));
Console.WriteLine($"About {clock.Elapsed.TotalSeconds:0} seconds");

async Task ReadAsync(ChannelWriter<string> output)
{
    for (int number = 1; number <= 3; number++)
    {
        await Task.Delay(500);
        await output.WriteAsync($"batch {number}");
    }
    output.Complete();
}

async Task UploadAsync(ChannelReader<string> input)
{
    await foreach (string batch in input.ReadAllAsync())
    {
        await Task.Delay(500);
        Console.WriteLine($"Uploaded {batch}");
    }
}
