string[] words = ["pear", "fig", "plum", "apple", "kiwi", "fir"];
var query = from word in words let size = word.Length where size < 5 orderby size descending, word select $"{word}:{size}";
Console.WriteLine(string.Join(" ", query));
var groups = from word in words group word.ToUpper() by word[0] into g where g.Count() > 1 select new { g.Key, Items = string.Join("/", g) };
foreach (var g in groups) Console.WriteLine(g);
var pairs = from a in Enumerable.Range(1, 3) from b in Enumerable.Range(a, 2) where (a + b) % 2 == 1 select (a, b);
Console.WriteLine(string.Join("", pairs));
Console.WriteLine((from int n in new object[] { 1, 2 } select n * 2 into twice select twice + 1).Sum());
