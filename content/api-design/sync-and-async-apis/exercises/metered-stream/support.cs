// Like the body of an ASP.NET Core response, this refuses synchronous calls unless told otherwise.
sealed class ResponseBody : Stream
{
    public override void Write(byte[] buffer, int offset, int count)
    {
        Blocking("Write");
        Store(buffer, offset, count);
    }

    public override async Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken token)
    {
        Note("WriteAsync");
        await Task.Delay(SendMs, token).ConfigureAwait(false);
        Store(buffer, offset, count);
    }

    public override void Flush() => Blocking("Flush");

    public override async Task FlushAsync(CancellationToken token)
    {
        Note("FlushAsync");
        await Task.Delay(SendMs, token).ConfigureAwait(false);
        lock (Calls) IsFlushed = true;
    }

    internal bool AllowsSync { get; init; }
    internal bool IsBroken { get; set; }
    internal bool IsFlushed { get; private set; }
    internal int SendMs { get; init; } = 50;
    internal List<string> Calls { get; } = [];
    internal List<byte> Sent { get; } = [];

    private void Note(string call)
    {
        Console.WriteLine($"  the response gets a call to {call}");
        lock (Calls) Calls.Add(call);
    }

    private void Blocking(string call)
    {
        Note(call);
        if (!AllowsSync) throw new InvalidOperationException("Synchronous operations are disallowed.");
    }

    private void Store(byte[] buffer, int offset, int count)
    {
        if (IsBroken) throw new IOException("The client has gone.");
        lock (Calls) Sent.AddRange(buffer.Skip(offset).Take(count));
    }

    public override bool CanWrite => true;
    public override bool CanRead => false;
    public override bool CanSeek => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => Length; set => throw new NotSupportedException(); }
    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
    public override void SetLength(long value) => throw new NotSupportedException();
}

static class Demo
{
    static async Task Main()
    {
        var stream = new MeteredStream(new ResponseBody(), 100);
        await Try("WriteAsync", () => stream.WriteAsync(new byte[40], 0, 40));
        await Try("FlushAsync", () => stream.FlushAsync());
        Console.WriteLine($"Billed for {stream.Billed} bytes");
    }

    static async Task Try(string name, Func<Task> call)
    {
        Console.WriteLine($"The application calls {name}");
        try { await call(); }
        catch (InvalidOperationException error) { Console.WriteLine($"  failed: {error.Message}"); }
    }
}
