static string S<T>(IEnumerable<T> items) => string.Join("", items);
static IEnumerable<int> Forever() { for (int i = 0; ; i++) yield return i; }
var digits = Enumerable.Range(0, 8);
Console.WriteLine($"{S(digits.Skip(2).Take(3))} {S(digits.TakeWhile(n => n < 3))} {S(digits.SkipWhile(n => n < 6))} {S(digits.TakeLast(2))} {S(digits.SkipLast(6))} [{S(digits.Take(-1))}{S(digits.Skip(99))}]");
Console.WriteLine($"{string.Join("|", digits.Chunk(3).Select(S))} {S(digits.Take(1..^4))} {S(Forever().Where(n => n % 2 == 1).Take(3))}");
