async Task<(int Id, string? Error)> ProcessAsync(int id) { await Task.Delay(5); return (id, id % 4 == 0 ? "rejected" : null); }
var results = new List<(int Id, string? Error)>();
foreach (int[] batch in Enumerable.Range(1, 8).Chunk(3))
{
    Dictionary<int, Task<(int Id, string? Error)>> running = batch.ToDictionary(id => id, ProcessAsync);
    results.AddRange(await Task.WhenAll(running.Values));
    Console.WriteLine($"batch {string.Join("", running.Keys)}: {running.Count(pair => pair.Value.Result.Error is null)} ok");
}
Console.WriteLine(string.Join(",", from result in results where result.Error != null select result.Id));
