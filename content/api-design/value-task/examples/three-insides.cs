using System.Threading.Channels;

await TwiceAsync("A value", new ValueTask<int>(7));
await TwiceAsync("A task", new ValueTask<int>(Task.Run(() => 7)));

var channel = Channel.CreateUnbounded<int>();
ValueTask<int> read = channel.Reader.ReadAsync();
channel.Writer.TryWrite(7);
await TwiceAsync("A borrowed object", read);

async Task TwiceAsync(string inside, ValueTask<int> number)
{
    try { Console.WriteLine($"{inside}: {await number} and {await number}"); }
    catch (InvalidOperationException) { Console.WriteLine($"{inside}: throws"); }
}
