int[] numbers = [3, 1, 4, 1, 5];
string[] words = ["pear", "fig", "banana", "kiwi"];
Console.WriteLine($"{numbers.Sum()} {numbers.Average()} {numbers.Min()} {numbers.Max(n => -n)} {numbers.Sum(n => n * 0.1)} {numbers.Sum(n => n * 0.1m)} {numbers.LongCount(n => n == 1)}");
Console.WriteLine($"{words.Min()} {words.MaxBy(w => w.Length)} {words.MinBy(w => w.Length % 4)} {words.Average(w => w.Length)} {words.All(w => w.Length > 2)} {new int[0].All(n => false)}");
Console.WriteLine($"{numbers.Aggregate((a, b) => a * b)} {words.Aggregate("", (all, w) => all + w[0])} {numbers.Aggregate(0L, (a, b) => a + b, total => total / 2.0)}");
try { new[] { int.MaxValue, 1 }.Sum(); } catch (OverflowException e) { Console.WriteLine(e.Message); }
