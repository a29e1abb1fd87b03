static string Count(params object?[]? items) => items == null ? "null array" : items.Length + " items";
static int Sum(int first, params int[] rest) { foreach (int n in rest) first += n; return first; }
static string Join(params IEnumerable<string> parts) => string.Join("+", parts);
static int Size<T>(params List<T> items) => items.Count;
Console.WriteLine($"{Count()}, {Count(null)}, {Count((object?)null)}, {Count(1, "a")}");
Console.WriteLine($"{Count(new[] { "a", "b" })}, {Count(new[] { 1, 2 })}");
Console.WriteLine($"{Sum(1)} {Sum(1, 2, 3)} {Sum(1, new[] { 4 })} {Sum(rest: [5, 6], first: 0)}");
Console.WriteLine(Join("a", "b") + " " + Size(1.0, 2));
