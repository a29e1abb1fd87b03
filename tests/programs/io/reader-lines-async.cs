using (StreamWriter writer = File.CreateText("list.txt")) for (int i = 1; i <= 3; i++) await writer.WriteLineAsync($"line {i}");
using (var writer = new StreamWriter("list.txt", append: true)) writer.Write("tail");
var reader = new StreamReader("list.txt");
Console.WriteLine($"{(char)reader.Peek()} {await reader.ReadLineAsync()} {reader.EndOfStream}");
Console.WriteLine((await reader.ReadToEndAsync()).Replace('\n', '/'));
Console.WriteLine(await reader.ReadLineAsync() is null);
reader.Dispose();
try { await reader.ReadLineAsync(); } catch (ObjectDisposedException e) { Console.WriteLine(e.Message); }
await foreach (string line in File.ReadLinesAsync("list.txt")) Console.Write(line[^1]);
