int[] a = [3, 1, 3, 2], b = [2, 4, 4, 3];
static string S<T>(IEnumerable<T> items) => string.Join(",", items);
Console.WriteLine($"{S(a.Distinct())} | {S(a.Union(b))} | {S(a.Intersect(b))} | {S(a.Except([1]))} | {S(a.Concat(b))} | {S(b.DistinctBy(n => n % 2))}");
Console.WriteLine($"{S(new[] { "a", "A" }.Distinct(StringComparer.OrdinalIgnoreCase))} {a.ToList().SequenceEqual(a)} {S(a.Append(9).Prepend(0))} {S(new int[0].DefaultIfEmpty(7))}");
