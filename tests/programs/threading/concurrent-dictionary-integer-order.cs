using System.Collections.Concurrent;
var results = new ConcurrentDictionary<int, string>();
foreach (int id in new[] { 3, 1, 4, 0, 2 }) results[id] = "r" + id;
Console.WriteLine(string.Join(" ", results));
Console.WriteLine(string.Join(" ", results.Keys));
