var map = new SortedDictionary<string, int> { ["pear"] = 1, ["apple"] = 2, ["fig"] = 3 };
var list = new SortedList<int, string> { { 30, "c" }, { 10, "a" } };
var set = new SortedSet<int>(Comparer<int>.Create((a, b) => b - a)) { 3, 10, 7, 3 };
list[20] = "b"; map.Remove("fig");
Console.WriteLine($"{string.Join("", map)} {list.Keys[1]} {list.Values[2]} {list.IndexOfKey(30)}");
Console.WriteLine($"{string.Join(",", set)} {set.Min} {set.Max} {string.Join(",", set.Reverse())}");
