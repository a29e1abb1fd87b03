var stream = new MemoryStream();
var writer = new StreamWriter(stream);
await writer.WriteLineAsync("héllo");
writer.Write("{0}-{1}", 1, 2.5);
Console.WriteLine(stream.Length);
await writer.FlushAsync();
Console.WriteLine(stream.Length);
writer.AutoFlush = true; writer.Write('!');
await writer.DisposeAsync();
Console.WriteLine($"{stream.CanRead} {stream.ToArray().Length}");
try { writer.Write("late"); } catch (ObjectDisposedException e) { Console.WriteLine(e.Message); }
