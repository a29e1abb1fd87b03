// fails: Synchronous calls stay synchronous
public class MeteredStream(Stream inner, long allowance) : Stream
{
    public long Billed { get; private set; }

    public override void Write(byte[] buffer, int offset, int count)
    {
        WriteAsync(buffer, offset, count, default).GetAwaiter().GetResult();
    }

    // Without this override, Stream would call Write on a pool thread.
    public override async Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken token)
    {
        CheckAllowance(count);
        await inner.WriteAsync(buffer, offset, count, token).ConfigureAwait(false);
        Billed += count;
    }

    public override void Flush() => inner.Flush();

    public override Task FlushAsync(CancellationToken token) => inner.FlushAsync(token);

    // The rule is written once. Only the waiting is written twice.
    private void CheckAllowance(int count)
    {
        if (Billed + count > allowance)
            throw new IOException("The allowance is used up.");
    }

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
