using var source = new MemoryStream();
source.Write([1, 2, 3, 4]); source.WriteByte(5);
Console.WriteLine($"{source.Position} {source.ReadByte()} {source.Seek(-3, SeekOrigin.End)} {source.ReadByte()}");
var target = new MemoryStream();
Task copy = source.CopyToAsync(target);
Console.WriteLine($"{copy.IsCompleted} {string.Join("", target.ToArray())}");
source.Position = 0;
Console.WriteLine(source.ReadAsync(new byte[9], 0, 9).Result);
try { new MemoryStream(new byte[1]).Write(new byte[2], 0, 2); } catch (NotSupportedException e) { Console.WriteLine(e.Message); }
target.Close();
try { _ = target.Length; } catch (ObjectDisposedException e) { Console.WriteLine(e.Message); }
