using System.Threading.Channels;
foreach (var mode in new[] { BoundedChannelFullMode.DropOldest, BoundedChannelFullMode.DropNewest, BoundedChannelFullMode.DropWrite })
{
    var dropped = new List<int>();
    var channel = Channel.CreateBounded<int>(new BoundedChannelOptions(2) { FullMode = mode }, dropped.Add);
    for (int i = 1; i <= 4; i++) Console.Write(channel.Writer.TryWrite(i) ? "+" : "-");
    while (channel.Reader.TryRead(out int n)) Console.Write(n);
    Console.WriteLine($" {mode} dropped {string.Join(",", dropped)}");
}
