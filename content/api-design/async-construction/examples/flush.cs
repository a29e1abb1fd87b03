using (var writer = new StreamWriter(new Network("using")))
    await writer.WriteAsync("colour");

await using (var writer = new StreamWriter(new Network("await using")))
    await writer.WriteAsync("colour");

using (var writer = new StreamWriter(new Network("flushed first")))
{
    await writer.WriteAsync("colour");
    await writer.FlushAsync();
}

class Network(string name) : MemoryStream
{
    public override void Write(byte[] buffer, int offset, int count)
    {
        Thread.Sleep(200);
        Console.WriteLine($"{name}: blocked to send {count} bytes");
    }

    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken token)
    {
        await Task.Delay(200, token);
        Console.WriteLine($"{name}: paused to send {bytes.Length} bytes");
    }
}
