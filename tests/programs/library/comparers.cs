var byLength = Comparer<string>.Create((a, b) => a.Length - b.Length);
Console.WriteLine($"{byLength.Compare("aaa", "b")} {Comparer<int>.Default.Compare(1, 2)} {Comparer<string>.Default.Compare(null, "a")} {Comparer<int?>.Default.Compare(1, null)}");
Version2[] versions = [new(2, 0), new(1, 10), new(1, 2)];
Array.Sort(versions);
Console.WriteLine(string.Join(" ", versions.Select(v => $"{v.Major}.{v.Minor}")) + " " + versions.Max()!.Major);
try { Array.Sort(new[] { new object(), new object() }); } catch (InvalidOperationException e) { Console.WriteLine($"{e.Message} {e.InnerException!.Message}"); }

record Version2(int Major, int Minor) : IComparable<Version2> { public int CompareTo(Version2? other) => (Major, Minor).CompareTo((other!.Major, other.Minor)); }
