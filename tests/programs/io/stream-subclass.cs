using var reader = new StreamReader(new Trickle("slow\ndata"));
Console.WriteLine(await reader.ReadLineAsync() + "|" + await reader.ReadToEndAsync());

class Trickle(string text) : Stream
{
    int sent;
    public override int Read(byte[] buffer, int offset, int count) { if (sent == text.Length) return 0; buffer[offset] = (byte)text[sent++]; return 1; }
    public override bool CanRead => true;
    public override bool CanSeek => false;
    public override bool CanWrite => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => sent; set => throw new NotSupportedException(); }
    public override void Flush() { }
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
    public override void SetLength(long value) => throw new NotSupportedException();
    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    protected override void Dispose(bool disposing) => Console.WriteLine("disposed with its reader");
}
