var roads = new Dictionary<char, List<(char To, int Km)>> { ['a'] = [('b', 7), ('c', 2)], ['b'] = [('d', 1)], ['c'] = [('b', 3), ('d', 8)], ['d'] = [] };
var best = roads.Keys.ToDictionary(town => town, _ => int.MaxValue);
var frontier = new PriorityQueue<char, int>();
frontier.Enqueue('a', best['a'] = 0);
while (frontier.Count > 0)
{
    char town = frontier.Dequeue();
    foreach (var (to, km) in roads[town]) if (best[town] + km < best[to]) frontier.Enqueue(to, best[to] = best[town] + km);
}
Console.WriteLine(string.Join(" ", best.Select(pair => $"{pair.Key}={pair.Value}")));
