byte[] data = [.. Enumerable.Range(0, 250).Select(n => (byte)n)];
await using (var output = new FileStream("data.bin", FileMode.Create, FileAccess.Write, FileShare.None, 4096, useAsync: true))
{
    await output.WriteAsync(data, 0, 200);
    await output.WriteAsync(data.AsMemory(200));
}
using FileStream input = File.OpenRead("data.bin");
var buffer = new byte[100];
int read;
while ((read = await input.ReadAsync(buffer)) > 0) Console.WriteLine($"{read} bytes from {buffer[0]}, at {input.Position}/{input.Length}");
try { input.WriteByte(1); } catch (NotSupportedException e) { Console.WriteLine(e.Message); }
