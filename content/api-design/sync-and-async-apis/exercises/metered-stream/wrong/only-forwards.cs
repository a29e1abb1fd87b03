// fails: Both kinds of write keep to the allowance, and bill only for what was sent
public class MeteredStream(Stream inner, long allowance) : Stream
{
    public long Billed { get; private set; }

    public override void Write(byte[] buffer, int offset, int count)
    {
        if (Billed + count > allowance)
            throw new IOException("The allowance is used up.");
        inner.Write(buffer, offset, count);
        Billed += count;
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken token) =>
        inner.WriteAsync(buffer, offset, count, token);

    public override void Flush() => inner.Flush();

    public override Task FlushAsync(CancellationToken token) => inner.FlushAsync(token);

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
