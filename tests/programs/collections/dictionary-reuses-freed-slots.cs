var map = new Dictionary<int, char>();
var set = new HashSet<int>();
foreach (int key in new[] { 50, 10, 40, 20, 30 }) { map[key] = 'a'; set.Add(key); }
foreach (int key in new[] { 10, 20 }) { map.Remove(key); set.Remove(key); }
foreach (int key in new[] { 1, 2, 3 }) { map[key] = 'b'; set.Add(key); }
Console.WriteLine(string.Join(" ", map));
Console.WriteLine(string.Join(" ", set));
