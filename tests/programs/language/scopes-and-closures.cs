var actions = new List<Action>();
for (int i = 0; i < 2; i++) { int copy = i; actions.Add(() => Console.Write($"{i}{copy} ")); }
foreach (var s in new[] { "1", "x" }) if (int.TryParse(s, out var n)) actions.Add(() => Console.Write(n + " "));
int k = 0;
while (Next(ref k) is int got and < 3) actions.Add(() => Console.Write(got + " "));
foreach (object o in new object[] { 1, "s", 2 }) actions.Add(o switch { int v => () => Console.Write(v), string t => () => Console.Write(t), _ => () => { } });
foreach (object o in new object[] { 3, "t" }) switch (o) { case int v when v > 2: actions.Add(() => Console.Write(v)); break; case string v: int z = 1; actions.Add(() => Console.Write(v + z)); break; default: z = 2; break; }
actions.ForEach(a => a());
Console.WriteLine();
Dictionary<string, int>? map = new() { ["a"] = 1 };
if (map?.TryGetValue("a", out var found) == true) Console.WriteLine(found);
if (map?.TryGetValue("a", out var f2) ?? false) Console.WriteLine(f2);
if (map is not { Count: > 0 } some) return;
Console.WriteLine(some.Count);
Func<int, int> fact = null!; fact = n => n < 2 ? 1 : n * fact(n - 1);
Console.WriteLine(fact(5));
(int a, (string b, _)) = (1, ("b", 2.0)); (a, k) = (k, a);
int[] xs = [0, 1, 2]; int ix = 0; (ix, xs[ix]) = (2, 9); xs[^1]++; xs[ix = 1] += ix;
Console.WriteLine($"{a} {b} {k} {string.Join(",", xs)}");
int? maybe = null; maybe++; maybe ??= 4; maybe += 1; long? wide = maybe * 2L; bool? tri = null;
Console.WriteLine($"{maybe} {wide} {tri & false} {tri | false} {maybe > null} {-maybe} {maybe == 5} {(TimeSpan?)null + TimeSpan.Zero == null}");
byte small = 250; small += 10; char letter = 'a'; letter++; letter += (char)1; small >>= 1;
Console.WriteLine($"{small} {letter} {'a' + 1} {"x" + 'a' + 1 + 2} {1 + 2 + "x"} {null + "n"} {DayOfWeek.Monday + 1} {DayOfWeek.Friday - DayOfWeek.Monday}");
static int Next(ref int k) => ++k;
