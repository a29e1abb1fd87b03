Comparison<int> descending = (a, b) => b.CompareTo(a);
Converter<int, string> hex = n => n.ToString("x");
Predicate<string> isLong = s => s.Length > 1;
EventHandler handler = (sender, e) => Console.WriteLine($"{sender} {e == EventArgs.Empty}");
Func<int, int, int, int, int, int> sum = (a, b, c, d, e) => a + b + c + d + e;
var numbers = new List<int> { 10, 255, 16 };
numbers.Sort(descending);
handler(string.Join(",", numbers.ConvertAll(hex).FindAll(isLong)), EventArgs.Empty);
Console.WriteLine(sum(1, 2, 3, 4, 5) + " " + Delegate.Combine(handler, handler).GetInvocationList().Length);
