static void Try(Func<object> action)
{
    try { Console.WriteLine(action() ?? "null"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

int[] numbers = { 5, 3, 8, 3, 1 };
string[] words = { "pear", "fig", "plum", "kiwi", "date" };
int[] none = { };
Show(numbers.Select((x, i) => x * i).Where((x, i) => i != 1));
Show(words.SelectMany(w => w.Take(2)).Distinct());
Show(words.SelectMany((w, i) => new[] { i }, (w, i) => w + i));
Show(numbers.TakeWhile(x => x > 1).SkipWhile(x => x != 8).Append(0).Prepend(-1));
Show(numbers.Take(1..^1).Concat(numbers.TakeLast(2)).Concat(numbers.SkipLast(4)));
Show(numbers.Chunk(2).Select(chunk => chunk.Sum()));
Show(numbers.Zip(words, (n, w) => w + n).Reverse());
Show(numbers.Zip(words).Select(pair => pair.Second).Index());
Show(numbers.Union(new[] { 9, 5 }).Except(new[] { 8 }).Intersect(new[] { 9, 3, 5 }));
Show(words.DistinctBy(w => w.Length).UnionBy(new[] { "a" }, w => w.Length).ExceptBy(new[] { 3 }, w => w.Length));
Show(new object[] { 1, "a", null, 2.5, "b" }.OfType<string>().Cast<object>());
Show(none.DefaultIfEmpty(7).Concat(Enumerable.Repeat(2, 2)).Concat(Enumerable.Empty<int>()));
Show(words.OrderByDescending(w => w.Length).ThenBy(w => w[1]).ThenByDescending(w => w));
Show(numbers.OrderDescending());
Show(words.GroupBy(w => w[0]).Select(g => $"{g.Key}:{g.Count()}:{string.Join("+", g)}"));
Show(words.GroupBy(w => w.Length, w => w[0], (length, firsts) => length + string.Concat(firsts)));
Show(words.CountBy(w => w.Length));
var lookup = words.ToLookup(w => w[0] == 'p' ? "p" : null);
Console.WriteLine($"{lookup.Count} {lookup[null].Count()} {lookup["x"].Count()} {lookup.Contains("p")}");
Show(words.ToDictionary(w => w, w => w.Length).Where(p => p.Value > 3).ToDictionary());
Show(numbers.Join(words, n => n, w => w.Length, (n, w) => w + n));
Show(numbers.GroupJoin(words, n => n + 1, w => w.Length, (n, ws) => ws.Count()));
Show(from w in words let n = w.Length where n > 3 orderby w descending group w by w[0] into g select g.Key);
Console.WriteLine($"{numbers.Sum()} {numbers.Average()} {numbers.Min()} {numbers.Max(x => -x)} {words.Sum(w => w.Length * 0.5)} {words.Average(w => (decimal)w.Length)} {words.Max()} {words.MinBy(w => w.Length)} {words.Max(w => (long)w.Length)} {words.Min(w => w[1])}");
Console.WriteLine($"{new int?[] { 1, null, 4 }.Average()} {new int?[] { null }.Max()} {new[] { 0.1f, 0.2f }.Sum()} {new[] { 1, double.NaN }.Min()} {new[] { 1, double.NaN }.Max()}");
Console.WriteLine($"{numbers.Aggregate((a, b) => a * b)} {words.Aggregate("", (a, w) => a + w[0], a => a.Length)} {numbers.All(x => x > 0)} {numbers.LongCount(x => x == 3)} {numbers.SequenceEqual(numbers.ToList())} {words.Contains("FIG", StringComparer.OrdinalIgnoreCase)}");
Console.WriteLine($"{numbers.Single(x => x == 8)} {none.FirstOrDefault(-1)} {numbers.LastOrDefault(x => x > 9, -2)} {none.SingleOrDefault()} {numbers.ElementAt(^2)} {numbers.ToHashSet().Count}");
Try(() => none.First());
Try(() => numbers.Last(x => x > 9));
Try(() => numbers.Single());
Try(() => numbers.SingleOrDefault(x => x == 3));
Try(() => none.Max());
Try(() => none.Average());
Try(() => new string[0].Min());
Try(() => numbers.ElementAt(9));
Try(() => numbers.Select(x => x).ElementAt(9));
Try(() => new[] { int.MaxValue, 1 }.Sum());
Try(() => numbers.ToDictionary(x => x));
Try(() => ((int[])null).Where(x => true));
Try(() => numbers.Select((Func<int, int>)null));
Try(() => numbers.Chunk(0));
Try(() => Enumerable.Range(0, -1));
Try(() => new[] { new object(), new object() }.Order().ToList());
Try(() => words.GroupBy(w => w.Length).First());
