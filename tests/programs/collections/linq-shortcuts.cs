// Prints which items each selector and predicate is run for.
int Note(int x) { Console.Write(x); return x; }
IEnumerable<int> Lazily() { for (int i = 1; i <= 4; i++) yield return i; }

var sources = new (string, IEnumerable<int>)[]
{
    ("array", new[] { 1, 2, 3, 4 }), ("list", new List<int> { 1, 2, 3, 4 }), ("range", Enumerable.Range(1, 4)), ("iterator", Lazily()),
    ("set", new HashSet<int> { 1, 2, 3, 4 }), ("where", new[] { 1, 2, 3, 4 }.Where(x => x > 0)), ("ordered", Lazily().OrderBy(x => x)),
    ("skipped", Lazily().Skip(1)), ("distinct", Lazily().Distinct()),
};
var uses = new Func<IEnumerable<int>, object>[]
{
    q => q.Count(), q => q.Any(), q => q.First(), q => q.Last(), q => q.ElementAt(2), q => q.Contains(2), q => q.Skip(2).ToList(),
    q => q.Take(2).ToArray(), q => q.Skip(1).Take(1).Count(), q => q.Skip(1).First(), q => q.Take(3).Last(), q => q.Reverse().First(),
    q => q.Select(x => x).Skip(2).Sum(), q => q.Append(9).Last(), q => q.Concat(q).Count(), q => q.Where(x => x > 1).Last(),
    q => q.OrderBy(x => x).Count(), q => q.Take(0).Count(), q => q.TakeLast(1).Sum(), q => q.SkipLast(1).First(), q => q.LastOrDefault(x => x < 3),
    q => q.Prepend(0).First(), q => q.DefaultIfEmpty().Last(), q => q.Distinct().First(), q => q.ElementAtOrDefault(9), q => q.OrderBy(x => x).Any(),
};
foreach (var (name, source) in sources)
{
    Console.Write(name);
    foreach (var use in uses) { Console.Write(" |"); use(source.Select(Note)); }
    Console.Write(" where");
    foreach (var use in uses) { Console.Write(" |"); use(source.Where(x => Note(x) > 0)); }
    Console.WriteLine();
}
