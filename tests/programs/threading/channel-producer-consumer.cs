using System.Threading.Channels;
Channel<int> channel = Channel.CreateUnbounded<int>(new UnboundedChannelOptions { SingleReader = true });
Task producer = Task.Run(async () => { for (int i = 1; i <= 4; i++) { await channel.Writer.WriteAsync(i); await Task.Delay(5); } channel.Writer.Complete(); });
await foreach (int n in channel.Reader.ReadAllAsync()) Console.WriteLine("read " + n);
await Task.WhenAll(producer, channel.Reader.Completion);
Console.WriteLine($"{channel.Writer.TryWrite(5)} {channel.Writer.TryComplete()} {await channel.Reader.WaitToReadAsync()}");
try { await channel.Reader.ReadAsync(); } catch (ChannelClosedException e) { Console.WriteLine(e.Message); }
