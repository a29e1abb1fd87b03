HashSet<int> Fresh() => [1, 2, 3, 4];
string After(Action<HashSet<int>> change) { var set = Fresh(); change(set); return string.Join("", set); }
int[] other = [3, 4, 5, 5];
Console.WriteLine($"{After(s => s.UnionWith(other))} {After(s => s.IntersectWith(other))} {After(s => s.ExceptWith(other))} {After(s => s.SymmetricExceptWith(other))} {After(s => s.RemoveWhere(n => n % 2 == 0))}");
Console.WriteLine($"{Fresh().Add(1)} {Fresh().IsSubsetOf(other)} {Fresh().IsSupersetOf([1])} {Fresh().Overlaps(other)} {Fresh().SetEquals([4, 3, 2, 1, 1])}");
Console.WriteLine(new HashSet<string?> { null, null, "a" }.Count);
