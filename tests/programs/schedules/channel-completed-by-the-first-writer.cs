// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["2"],"race":false}
using System.Threading.Channels;

var channel = Channel.CreateUnbounded<int>();

async Task SendAsync(int item)
{
    await channel.Writer.WriteAsync(item);
    channel.Writer.TryComplete();
}

await Task.WhenAll(Task.Run(() => SendAsync(1)), Task.Run(() => SendAsync(2)));
Console.WriteLine(channel.Reader.Count);
