using System.Security.Cryptography;
using System.Text.Json;

var canceled = new CancellationToken(true);
File.WriteAllText("kept.txt", "kept");
Console.WriteLine(File.WriteAllBytesAsync("kept.txt", new byte[1], canceled).Status);
Console.WriteLine(File.WriteAllTextAsync("kept.txt", "lost", canceled).Status);
Console.WriteLine(File.ReadAllText("kept.txt"));

Stream none = null!;
Try("HashData", () => SHA256.HashData(none));
Try("HashDataAsync", () => SHA256.HashDataAsync(none).AsTask());
Try("ComputeHashAsync", () => SHA256.Create().ComputeHashAsync(none));
Try("Deserialize", () => JsonSerializer.Deserialize<int>(none));
Try("DeserializeAsync", () => JsonSerializer.DeserializeAsync<int>(none).AsTask());
Try("ParseAsync", () => JsonDocument.ParseAsync(none));

Console.WriteLine(JsonSerializer.Deserialize<int>(new MemoryStream([239, 187, 191, 49])));
Console.WriteLine(await JsonSerializer.DeserializeAsync<int>(new MemoryStream([239, 187, 191, 50])));
try { JsonSerializer.Deserialize<int>(new MemoryStream([255, 254, 49, 0])); }
catch (JsonException) { Console.WriteLine("UTF-16 is not JSON"); }
Console.WriteLine(await new StreamContent(new MemoryStream([104, 105])).ReadAsStringAsync());

static void Try(string name, Action act)
{
    try { act(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}
