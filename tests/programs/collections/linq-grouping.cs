string[] words = ["bee", "ant", "bear", "cat", "ape", "crow"];
foreach (IGrouping<char, string> group in words.GroupBy(w => w[0])) Console.WriteLine($"{group.Key}: {string.Join(",", group)}");
Console.WriteLine(string.Join(" ", words.GroupBy(w => w.Length, w => w[0], (size, firsts) => $"{size}={string.Concat(firsts)}")));
Console.WriteLine(string.Join(" ", words.GroupBy(w => new { Long = w.Length > 3, HasA = w.Contains('a') }).Select(g => g.Key + "x" + g.Count())));
ILookup<int, string> lookup = words.ToLookup(w => w.Length);
Console.WriteLine($"{lookup.Count} {lookup[4].Count()} {lookup[9].Count()} {lookup.Contains(3)} {string.Join("", words.CountBy(w => w[0]))}");
