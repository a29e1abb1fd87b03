int? some = 3, none = null;
int?[] values = [some, none, 5];
Console.WriteLine($"{values.Sum()} {values.Average()} {values.Max()} {values.Count(v => v > 0)} {string.Join("|", values)} {values.OfType<int>().Count()}");
Console.WriteLine($"[{new int?[0].Max()}] {string.Join(",", values.OrderBy(v => v))} {none.GetHashCode()} {none.Equals(null)} {some?.ToString("D2")} {some:D3}");
try { _ = none!.Value; } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
