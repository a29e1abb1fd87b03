using System.Threading.Channels;

static async Task Try(Func<Task> action)
{
    try { await action(); Console.WriteLine("ok"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message} {e.InnerException?.Message}"); }
}

foreach (var mode in Enum.GetValues<BoundedChannelFullMode>())
{
    var small = Channel.CreateBounded<int>(new BoundedChannelOptions(2) { FullMode = mode }, item => Console.Write($"dropped {item} "));
    for (int i = 1; i <= 4; i++) Console.Write(small.Writer.TryWrite(i) + " ");
    small.Writer.Complete();
    Console.WriteLine($"{mode} {small.Reader.Count} {small.Reader.Completion.IsCompleted} {string.Join(",", await small.Reader.ReadAllAsync().ToListAsync())} {small.Reader.Completion.Status}");
}
await Try(async () => Channel.CreateBounded<int>(-1));

var channel = Channel.CreateBounded<string>(1);
var (reader, writer) = (channel.Reader, channel.Writer);
var read = reader.ReadAsync();
await writer.WriteAsync("direct");
Console.WriteLine($"{read.IsCompleted} {await read} {reader.Count}");
await writer.WriteAsync("a");
var blocked = writer.WriteAsync("b");
var room = writer.WaitToWriteAsync();
Console.WriteLine($"{blocked.IsCompleted} {reader.TryPeek(out var peeked)} {peeked} {await reader.ReadAsync()} {blocked.IsCompleted} {room.IsCompleted} {await reader.ReadAsync()} {await room}");
await Try(async () => await reader.ReadAsync(new CancellationTokenSource(10).Token));
await Try(async () => await reader.WaitToReadAsync(new CancellationToken(true)));
await Try(async () => { await foreach (var item in reader.ReadAllAsync(new CancellationTokenSource(10).Token)) { } });
await writer.WriteAsync("c");
blocked = writer.WriteAsync("d");
writer.Complete();
await Try(async () => await blocked);
await Try(async () => writer.Complete());
await Try(async () => await writer.WriteAsync("e"));
Console.WriteLine($"{writer.TryWrite("e")} {writer.TryComplete()} {await writer.WaitToWriteAsync()} {await reader.WaitToReadAsync()} {await reader.ReadAsync()} {await reader.WaitToReadAsync()}");
await Try(async () => await reader.ReadAsync());

foreach (var error in new Exception[] { new FormatException("bad"), new OperationCanceledException("stop") })
{
    var failing = Channel.CreateUnbounded<int>();
    var waiting = failing.Reader.WaitToReadAsync();
    var reading = failing.Reader.ReadAsync();
    failing.Writer.Complete(error);
    await Try(async () => await waiting);
    await Try(async () => await reading);
    await Try(async () => await failing.Reader.WaitToReadAsync());
    await Try(async () => await failing.Writer.WaitToWriteAsync());
    await Try(async () => await failing.Writer.WriteAsync(1));
    await Try(() => failing.Reader.Completion);
}
var single = Channel.CreateUnbounded<int>(new UnboundedChannelOptions { SingleReader = true, AllowSynchronousContinuations = true });
await Try(async () => Console.WriteLine(single.Reader.CanCount + " " + single.Reader.Count));
var consumer = Consume(single);
single.Writer.TryWrite(1);
Console.WriteLine("written");
single.Writer.Complete();
await consumer;

var rendezvous = Channel.CreateBounded<int>(0);
var offer = rendezvous.Writer.WriteAsync(7);
Console.WriteLine($"{offer.IsCompleted} {rendezvous.Writer.TryWrite(8)} {await rendezvous.Reader.WaitToReadAsync()} {await rendezvous.Reader.ReadAsync()} {offer.IsCompleted}");

static async Task Consume(ChannelReader<int> items)
{
    await foreach (int item in items.ReadAllAsync()) Console.WriteLine($"read {item}");
}
