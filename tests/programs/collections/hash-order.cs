static void Try(Action action)
{
    try { action(); Console.WriteLine("ok"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

var map = new Dictionary<string, int> { ["a"] = 1, ["b"] = 2, ["c"] = 3, ["d"] = 4 };
map.Remove("a");
map.Remove("c", out int gone);
map.Add("e", gone);
map["f"] = 6;
map["__proto__"] = 7;
Show(map);
Show(map.Keys);
Console.WriteLine($"{map.TryAdd("b", 0)} {map.ContainsValue(6)} {map.GetValueOrDefault("z", -1)} {map.Values.Sum()} {map.Keys.Contains("b")}");
Try(() => map.Add("b", 0));
Try(() => _ = map["z"]);
Try(() => map[null] = 1);
Try(() => { foreach (var key in map.Keys) map[key]++; });
Try(() => { foreach (var (key, value) in map) if (value > 5) map.Remove(key); });
Try(() => { foreach (var pair in map) map[pair.Key + "!"] = 0; });
Show(new Dictionary<string, int>(map, StringComparer.OrdinalIgnoreCase) { ["B"] = 100 });
IReadOnlyDictionary<string, int> reading = map.AsReadOnly();
Show(reading.Values);
foreach (System.Collections.DictionaryEntry entry in (System.Collections.IDictionary)map) Console.Write(entry.Key);
var byPoint = new Dictionary<Point, string> { [new(1, 2)] = "x", [new(2, 1)] = "y", [new(1, 2)] = "z" };
Show(byPoint);
Show(new Dictionary<(int, string), double?> { [(1, "a")] = null, [(1, "a")] = 2.5 });

var set = new HashSet<int> { 5, 1, 9, 3 };
set.Remove(1);
set.Add(7);
set.UnionWith(new[] { 9, 2 });
Show(set);
set.SymmetricExceptWith(new[] { 5, 8, 8, 3, 6 });
set.Add(0);
Show(set);
set.IntersectWith(new[] { 0, 2, 6, 7 });
set.ExceptWith(new[] { 2 });
set.Add(11);
Show(set);
Console.WriteLine($"{set.IsSubsetOf(Enumerable.Range(0, 12))} {set.IsProperSupersetOf(new[] { 0 })} {set.Overlaps(new[] { 4 })} {set.SetEquals(new[] { 11, 0, 6, 7, 7 })} {set.RemoveWhere(x => x > 6)}");
Show(new HashSet<string>(new[] { "ab", "cd", "e", null, null }, new ByLength()));

var sorted = new SortedDictionary<string, int> { ["pear"] = 1, ["apple"] = 2, ["fig"] = 3 };
sorted.Remove("fig");
Show(sorted);
Show(sorted.Values);
Try(() => sorted.Add("pear", 9));
Try(() => { foreach (var pair in sorted) sorted["z"] = 1; });
var ranks = new SortedList<int, string>(Comparer<int>.Create((a, b) => b - a)) { { 1, "low" }, { 9, "high" }, { 5, "mid" } };
Console.WriteLine($"{ranks.Keys[0]} {ranks.Values[1]} {ranks.IndexOfKey(1)} {ranks.IndexOfKey(2)} {ranks.GetValueAtIndex(2)}");
Try(() => ranks.Add(1, ""));
var tree = new SortedSet<int> { 4, 2, 8, 2 };
tree.UnionWith(new[] { 6 });
Show(tree.Reverse());
Console.WriteLine($"{tree.Min} {tree.Max}");
Try(() => { foreach (int item in tree) tree.Remove(item); });

record Point(int X, int Y);

class ByLength : EqualityComparer<string>
{
    public override bool Equals(string x, string y) => x?.Length == y?.Length;
    public override int GetHashCode(string obj) => 0;
}
