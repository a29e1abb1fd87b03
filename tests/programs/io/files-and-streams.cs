using System.Text;

string root = Path.Combine(Path.GetTempPath(), "await-lab-" + Guid.NewGuid().ToString("N"));
Directory.CreateDirectory(root);
string In(string name) => Path.Combine(root, name);
void Try(Action action)
{
    try { action(); Console.WriteLine("ok"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message.Replace(root, "~")}"); }
}

await File.WriteAllTextAsync(In("a.txt"), "one\r\ntwo\n");
await File.AppendAllLinesAsync(In("a.txt"), new[] { "três" });
Console.WriteLine(string.Join("|", await File.ReadAllLinesAsync(In("a.txt"))) + " " + new FileInfo(In("a.txt")).Length);
await foreach (string line in File.ReadLinesAsync(In("a.txt"))) Console.WriteLine(line);
File.WriteAllText(In("bom.txt"), "hi", Encoding.UTF8);
Console.WriteLine(File.ReadAllBytes(In("bom.txt")).Length + " " + File.ReadAllText(In("bom.txt")).Length);
Try(() => File.ReadAllText(In("missing.txt")));
Try(() => File.WriteAllText(In("no/dir.txt"), ""));
Try(() => File.ReadAllText(""));
Try(() => File.ReadAllText(null));
Try(() => File.ReadAllText(root));
Try(() => new FileStream(In("a.txt"), FileMode.CreateNew));
Try(() => File.Copy(In("a.txt"), In("bom.txt")));
Try(() => File.Move(In("a.txt"), In("bom.txt")));
Try(() => File.Move(In("missing.txt"), In("b.txt")));
Try(() => File.Delete(In("missing.txt")));
Try(() => File.Delete(In("no/missing.txt")));
Try(() => Directory.GetFiles(In("no")));
Try(() => Directory.Delete(root));
Try(() => Console.WriteLine(File.ReadAllTextAsync(In("missing.txt")).Status));
Try(() => Console.WriteLine(File.WriteAllTextAsync(In("no/x.txt"), "x").Status));
Try(() => Console.WriteLine(File.ReadAllBytesAsync(In("missing.txt")).Status));
Try(() => Console.WriteLine(File.ReadAllLinesAsync(In("missing.txt")).Status));
Try(() => File.ReadLines(In("missing.txt")));

using (var writer = new StreamWriter(In("log.txt")))
{
    await writer.WriteLineAsync("buffered");
    writer.Write(1.5);
    writer.WriteLine(" {0}-{1}", 1, true);
    Console.WriteLine(new FileInfo(In("log.txt")).Length);
    await writer.FlushAsync();
    Console.WriteLine(new FileInfo(In("log.txt")).Length);
    Try(() => File.ReadAllText(In("log.txt")));
    Try(() => File.AppendAllText(In("log.txt"), "x"));
}
using (var exclusive = new FileStream(In("log.txt"), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
{
    Try(() => File.ReadAllText(In("log.txt")));
    exclusive.Seek(-2, SeekOrigin.End);
    Console.WriteLine($"{exclusive.Position} {exclusive.ReadByte()} {exclusive.CanWrite}");
    Try(() => exclusive.Seek(-100, SeekOrigin.Current));
}
using (var readOnly = File.OpenRead(In("log.txt")))
{
    Try(() => readOnly.WriteByte(1));
    Try(() => new StreamWriter(readOnly));
    Try(() => File.Create(In("log.txt")));
    var copy = new MemoryStream();
    await readOnly.CopyToAsync(copy);
    Console.Write(Encoding.UTF8.GetString(copy.ToArray()));
}
var closed = File.Create(In("closed.bin"));
await closed.WriteAsync(new byte[] { 1, 2, 3 }.AsMemory(1));
Console.WriteLine(closed.Length + " " + File.Exists(In("closed.bin")));
await closed.DisposeAsync();
Try(() => closed.WriteByte(1));
var closedReader = File.OpenText(In("a.txt"));
closedReader.Close();
Try(() => closedReader.ReadLine());
var closedWriter = File.AppendText(In("a.txt"));
closedWriter.Close();
Try(() => closedWriter.Write("x"));
Console.WriteLine(string.Join(" ", Directory.GetFiles(root, "*.txt").Select(Path.GetFileName).Order()));
Directory.Delete(root, true);
Console.WriteLine(Directory.Exists(root));
Console.WriteLine($"{Path.GetExtension("a/b.tar.gz")} {Path.GetFileNameWithoutExtension("a/b.tar.gz")} {Path.GetDirectoryName("/a/b/c")} {Path.ChangeExtension("a.b", "c")} {Path.Combine("a", "/b", "c")} [{Path.GetDirectoryName("a")}]");

var memory = new MemoryStream(new byte[4]);
Console.WriteLine(memory.WriteAsync(new byte[] { 1, 2 }, 0, 2).Status);
Try(() => memory.Write(new byte[9], 0, 9));
Try(() => memory.Read(new byte[2], 1, 5));
Try(() => memory.Read(new byte[2], -1, 5));
Try(() => memory.Seek(-1, SeekOrigin.Begin));
Try(() => memory.ReadExactly(new byte[9], 0, 9));
memory.Dispose();
Try(() => memory.ReadByte());
Console.WriteLine(memory.ReadAsync(new byte[1], 0, 1).Status + " " + memory.ToArray().Length);
Try(() => memory.CopyTo(new MemoryStream()));

var slow = new SlowStream();
var busy = new StreamWriter(slow) { AutoFlush = true };
Task first = busy.WriteLineAsync("first");
Try(() => busy.WriteLineAsync("second"));
Try(() => busy.Dispose());
await first;
var slowReader = new StreamReader(slow);
Task<string> reading = slowReader.ReadLineAsync();
Try(() => slowReader.ReadLineAsync());
Console.WriteLine(await reading + " " + await slowReader.ReadToEndAsync() + " " + slowReader.EndOfStream);

var text = new StringWriter();
await text.WriteAsync("a");
text.WriteLine('b');
text.Write(new object[] { 1 }.Length);
var lines = new StringReader(text.ToString());
Console.WriteLine($"{lines.Peek()} {await lines.ReadLineAsync()} {lines.ReadToEnd()} {lines.Read()} {lines.ReadLine() == null}");

class SlowStream : Stream
{
    private readonly Queue<byte> _bytes = new(Encoding.UTF8.GetBytes("héllo\r\nrest"));
    public override bool CanRead => true;
    public override bool CanSeek => false;
    public override bool CanWrite => true;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }
    public override void Flush() { }
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
    public override void SetLength(long value) => throw new NotSupportedException();
    public override void Write(byte[] buffer, int offset, int count) { Thread.Sleep(150); Console.WriteLine($"wrote {count}"); }
    public override int Read(byte[] buffer, int offset, int count) { Thread.Sleep(30); return _bytes.TryDequeue(out buffer[offset]) ? 1 : 0; }
}
