using System.Buffers.Binary;
using System.Collections;
using System.Collections.Immutable;
using System.Globalization;
using System.Net;
using System.Numerics;
using System.Text;

byte[] bytes = new byte[12];
BinaryPrimitives.WriteInt32BigEndian(bytes, 258);
int written = Encoding.UTF8.GetBytes("héj", bytes.AsSpan(4));
Console.WriteLine($"{written} {BitConverter.ToString(bytes, 2, 4)} {BitConverter.ToString(bytes, 9)} {BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(2..))} {BitConverter.ToInt32(bytes)}");
Console.WriteLine($"{Convert.ToHexString(bytes.AsSpan(0, 4))} {Convert.ToBase64String(bytes.AsSpan(4, 3))} {int.Parse("x42".AsSpan(1))} {"a,b,a".AsSpan().Count('a')} {"abcd".AsSpan().IndexOf("cd")}");
Show(() => BinaryPrimitives.ReadInt64BigEndian(new byte[2]));

var stream = new MemoryStream();
using (var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true)) { writer.Write(7); writer.Write(new string('é', 70)); writer.Write(1.5); writer.Write(true); }
stream.Position = 0;
var reader = new BinaryReader(stream);
Console.WriteLine($"{stream.Length} {reader.ReadInt32()} {reader.ReadString().Length} {reader.ReadDouble()} {reader.ReadBytes(9).Length}");
Show(() => reader.ReadInt16());
stream.Position = 150;
Console.WriteLine($"{await stream.ReadAtLeastAsync(bytes, 8, throwOnEndOfStream: false)} {Stream.Null.WriteAsync(bytes).IsCompleted}");
Show(() => stream.ReadAtLeast(bytes, 1));
var letters = new char[4];
Console.WriteLine($"{await new StringReader("abc").ReadBlockAsync(letters, 0, 4)} {await new StringReader("abcde").ReadAsync(letters.AsMemory())}");

var folder = new DirectoryInfo("box");
folder.Create();
var file = new FileInfo("box/a.txt");
using (var text = file.CreateText()) text.Write("hi");
Console.WriteLine($"{file.CopyTo("box/b.log").Length} {folder.GetFiles("*.txt")[0].Name} {folder.CreateSubdirectory("in").Name} {Path.HasExtension("a")} {Path.Exists("box")}");

Queue queue = Queue.Synchronized(new Queue());
Parallel.For(0, 5, i => queue.Enqueue(i));
var stack = new Stack(new[] { 1, 2 });
Console.WriteLine($"{queue.Count} {queue.IsSynchronized} {stack.Pop()} {stack.Peek()}");
Show(() => new Queue().Dequeue());
Console.WriteLine(string.Join(" ", ImmutableSortedDictionary<string, int>.Empty.Add("b", 1).SetItem("a", 2)) + string.Concat(ImmutableSortedSet.Create(3, -1).Add(2)));
var list = new List<int> { 5, 6, 5, 7 };
Console.WriteLine($"{list.IndexOf(5, 1, 2)} {list.FindIndex(0, 2, n => n > 6)} {list.EnsureCapacity(5)} {new ArraySegment<int>([1, 2, 3]).Slice(1)[0]}");

Vector2 point = Vector2.Lerp(new Vector2(0.1f, 0), new Vector2(3, 4), 1f / 3);
Console.WriteLine($"{point} {point:F1} {Vector2.Distance(point, Vector2.One)} {Vector3.Normalize(new(0, 3, 4)) * 2 + Vector3.UnitX}");
Console.WriteLine($"{DateOnly.ParseExact("20240506", "yyyyMMdd").DayOfWeek} {TimeOnly.TryParseExact("7h", "HH:mm", out _)}");
Console.WriteLine($"{WebUtility.UrlEncode("a b&é~")} {WebUtility.UrlDecode("a+%26")} {WebUtility.HtmlEncode("<a x='é'>")} {CultureInfo.InvariantCulture.TextInfo.ToTitleCase("it's mY NASA 2nd-go")}");
Console.WriteLine($"{Uri.IsWellFormedUriString("http://a.test/x", UriKind.Absolute)} {Uri.IsWellFormedUriString("http://a.test/x y", UriKind.Absolute)}");

var numbers = new[] { 3, 1, 4, 1 }.ToAsyncEnumerable();
Console.WriteLine(string.Join(",", await numbers.Append(9).OrderBy(n => n % 2).ThenByDescending(n => n).Zip(numbers.Index()).ToListAsync()));
Console.WriteLine($"{string.Join(",", await numbers.CountBy(n => n).Reverse().ToArrayAsync())} {await numbers.MaxByAsync(n => -n)} {await numbers.ContainsAsync(4)} {await numbers.DistinctBy(n => n).ElementAtAsync(2)}");

static void Show(Func<object> read)
{
    try { Console.WriteLine(read()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
