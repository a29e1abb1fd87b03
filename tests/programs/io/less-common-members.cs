using System.Collections;
using System.Collections.Concurrent;
using System.Text;

string path = Path.GetTempFileName();
await File.WriteAllBytesAsync(path, Encoding.UTF8.GetBytes(new string('é', 3000) + "\r\nend"));
using (var reader = new StreamReader(path))
{
    var chars = new char[5];
    Console.WriteLine($"{await reader.ReadAsync(chars, 0, 5)} {(await reader.ReadLineAsync()).Length} {(char)reader.Read()} {await reader.ReadToEndAsync(default)}");
}
File.WriteAllLines(path, new[] { "wide", "text" }, Encoding.Unicode);
var lines = File.ReadLines(path);
Console.WriteLine($"{string.Join("+", lines)} {lines.Count()} {new FileInfo(path).Length}");
await using (var writer = File.CreateText(path))
{
    for (int i = 0; i < 700; i++) await writer.WriteLineAsync("123456789");
    Console.WriteLine(new FileInfo(path).Length is > 0 and < 7000);
}
await using (var stream = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.Asynchronous | FileOptions.DeleteOnClose))
{
    stream.SetLength(12);
    var bytes = new byte[12];
    await stream.ReadExactlyAsync(bytes);
    Console.WriteLine($"{stream.IsAsync} {bytes[11]} {await stream.ReadAsync(bytes)}");
}
Console.WriteLine(File.Exists(path));

var memory = new MemoryStream();
var written = memory.BeginWrite(new byte[] { 7, 8 }, 0, 2, null, "state");
written.AsyncWaitHandle.WaitOne();
memory.EndWrite(written);
memory.Write(new byte[] { 9 });
memory.Position = 0;
Console.WriteLine($"{written.AsyncState} {(await new StreamContent(memory).ReadAsByteArrayAsync()).Length}");
await Console.Out.WriteLineAsync("through the console");

var table = new Hashtable { { "k", 1 } };
try { table.Add("k", 2); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { new ConcurrentDictionary<int, int>(0, 1); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { Partitioner.Create(3, 3); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { new int[2].AsSpan().Slice(3); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { new int[2].AsMemory(1, 5); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { new int[2].AsMemory().Slice(1, 5); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { new Queue<int>(-1); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { new HashSet<int> { 1, 2 }.CopyTo(new int[1]); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { new Queue<int>(new[] { 1, 2 }).CopyTo(new int[1], 0); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { AsyncEnumerable.Range(0, 2).Chunk(0); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
foreach (var e in new Exception[] { new IOException(), new FileNotFoundException(), new DirectoryNotFoundException(), new EndOfStreamException(), new InvalidDataException(), new HttpRequestException(), new System.Net.WebException(), new UriFormatException(), new KeyNotFoundException(), new SemaphoreFullException(), new LockRecursionException() })
    Console.WriteLine(e.Message);
string shared = null;
Console.WriteLine(LazyInitializer.EnsureInitialized(ref shared, () => "made") + string.Join(",", new[] { 1, 2 }.LeftJoin(new[] { 2 }, x => x, y => y, (x, y) => x * 10 + y)));
using (var named = new Mutex(true, "await-lab-" + path.Length + Guid.NewGuid(), out bool isNew)) Console.WriteLine(isNew);
var recursive = new ReaderWriterLockSlim(LockRecursionPolicy.SupportsRecursion);
recursive.EnterWriteLock();
recursive.EnterReadLock();
recursive.EnterWriteLock();
Console.WriteLine(recursive.IsReadLockHeld);
