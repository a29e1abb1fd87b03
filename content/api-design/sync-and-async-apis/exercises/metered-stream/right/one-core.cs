public class MeteredStream(Stream inner, long allowance) : Stream
{
    public long Billed { get; private set; }

    public override void Write(byte[] buffer, int offset, int count) =>
        CoreAsync(buffer, offset, count, sync: true, default).GetAwaiter().GetResult();

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken token) =>
        CoreAsync(buffer, offset, count, sync: false, token);

    public override async Task FlushAsync(CancellationToken token) => await inner.FlushAsync(token);

    private async Task CoreAsync(byte[] buffer, int offset, int count, bool sync, CancellationToken token)
    {
        if (Billed + count > allowance)
            throw new IOException("The allowance is used up.");
        if (sync) inner.Write(buffer, offset, count);
        else await inner.WriteAsync(buffer.AsMemory(offset, count), token);
        Billed += count;
    }

    public override void Flush() => inner.Flush();

    // It can only be written to.
    public override bool CanWrite => true;
    public override bool CanRead => false;
    public override bool CanSeek => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => Length; set => throw new NotSupportedException(); }
    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
    public override void SetLength(long value) => throw new NotSupportedException();
}
