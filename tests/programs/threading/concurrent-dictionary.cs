using System.Collections.Concurrent;
var counts = new ConcurrentDictionary<string, int>(StringComparer.OrdinalIgnoreCase);
Parallel.ForEach("a b A c b a".Split(' '), word => counts.AddOrUpdate(word.ToLower(), 1, (_, n) => n + 1));
Console.WriteLine(string.Join(" ", counts.OrderBy(pair => pair.Key)));
Console.WriteLine($"{counts.TryAdd("A", 9)} {counts.TryUpdate("b", 5, 1)} {counts.TryUpdate("b", 5, 2)} {counts.GetOrAdd("d", key => key.Length)} {counts.GetOrAdd("d", 7)}");
Console.WriteLine($"{counts.TryRemove("c", out int removed)} {removed} {counts.Count} {counts.ContainsKey("c")} {counts["B"]}");
foreach (var pair in counts) counts.TryRemove(pair.Key, out _);
Console.WriteLine(counts.IsEmpty);
