var (a, (b, _)) = (1, (2, 3));
(a, b) = (b, a + b);
(int x, var y) = new Point(4, 5);
(a, int fresh) = (a * 10, b);
Console.WriteLine($"{a} {b} {x} {y} {fresh}");
int[] items = { 0, 1, 2 }; int i = 0;
(i, items[i]) = (2, 9);
Console.WriteLine(string.Join(",", items));
foreach (var (key, value) in new Dictionary<string, int> { ["k"] = 1 }) Console.WriteLine(key + value);
var (hours, minutes) = TimeSpan.FromMinutes(135);
Console.WriteLine($"{hours}h{minutes}");

class Point(int x, int y) { public void Deconstruct(out int left, out int top) => (left, top) = (x, y); }
static class Extensions { public static void Deconstruct(this TimeSpan t, out int h, out int m) { h = t.Hours; m = t.Minutes; } }
