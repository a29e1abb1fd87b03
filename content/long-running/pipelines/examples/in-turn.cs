using System.Diagnostics;

var clock = Stopwatch.StartNew();
await foreach (string batch in ReadAsync().Select(Tidy))
{
    await Task.Delay(500); // the upload
    Console.WriteLine($"Uploaded {batch}");
}
Console.WriteLine($"About {clock.Elapsed.TotalSeconds:0} seconds");

string Tidy(string batch) => batch.Trim();

async IAsyncEnumerable<string> ReadAsync()
{
    for (int number = 1; number <= 3; number++)
    {
        await Task.Delay(500);
        yield return $"  batch {number}  ";
    }
}
