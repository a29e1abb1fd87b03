Console.WriteLine($"{string.CompareOrdinal("a", "B") > 0} {string.Compare("a", "B") < 0} {"a".CompareTo("A")} {"abc".CompareTo("abd")} {string.Compare(null, "")}");
Console.WriteLine($"{string.Compare("a", "A", true)} {"a".Equals("A", StringComparison.OrdinalIgnoreCase)} {string.Equals(null, null)} {StringComparer.Ordinal.Compare("a", "c")}");
string[] names = ["bob", "Alice", "alice", "Bob", "item10", "item2", "_x", "Zed"];
Console.WriteLine(string.Join(" ", names.OrderBy(name => name)));
Console.WriteLine(string.Join(" ", names.OrderBy(name => name, StringComparer.Ordinal)));
Console.WriteLine(string.Join(" ", names.OrderBy(name => name, StringComparer.OrdinalIgnoreCase)));
