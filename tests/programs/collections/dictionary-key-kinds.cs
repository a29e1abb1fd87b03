static int Distinct<T>(params T[] keys) where T : notnull { var map = new Dictionary<T, bool>(); foreach (T key in keys) map[key] = true; return map.Count; }
Console.WriteLine($"{Distinct(1L, 1L, 2L)} {Distinct(double.NaN, double.NaN, 0.0, -0.0)} {Distinct<object>(1, 1L, "1", 1, '1', 1.0)} {Distinct(new Plain(), new Plain())}");
Console.WriteLine($"{Distinct(new Point(1), new Point(1))} {Distinct(new Named("a"), new Named("a"))} {Distinct(new[] { 1 }, new[] { 1 })} {Distinct(TimeSpan.FromHours(1), TimeSpan.FromMinutes(60))} {Distinct(typeof(int), 1.GetType())}");
var mutable = new Named("before");
var set = new HashSet<Named> { mutable };
mutable.Name = "after";
Console.WriteLine(set.Contains(mutable) + " " + set.Count);

class Plain { }
struct Point(int x) { public int X = x; }
record Named(string Name) { public string Name { get; set; } = Name; }
