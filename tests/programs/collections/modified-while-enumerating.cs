static void Try(string label, Action action) { try { action(); Console.WriteLine(label + ": allowed"); } catch (InvalidOperationException e) { Console.WriteLine($"{label}: {e.Message}"); } }
var list = new List<int> { 1, 2 }; var map = new Dictionary<int, int> { [1] = 1, [2] = 2 }; var set = new HashSet<int> { 1, 2 }; var queue = new Queue<int>([1, 2]);
Try("list add", () => { foreach (int n in list) list.Add(n); });
Try("list set", () => { foreach (int n in list) list[0] = n; });
Try("list ForEach", () => list.ForEach(list.Add));
Try("list copy", () => { foreach (int n in list.ToList()) list.Remove(n); });
Try("map set", () => { foreach (var pair in map) map[pair.Key] = 0; });
Try("map add", () => { foreach (int key in map.Keys) map[key + 10] = 0; });
Try("map remove", () => { foreach (var pair in map) map.Remove(pair.Key); });
Try("set remove", () => { foreach (int n in set) set.Remove(n); });
Try("queue", () => { foreach (int n in queue) queue.Dequeue(); });
