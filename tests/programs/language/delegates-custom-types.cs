Parser<int> parse = int.TryParse;
Console.WriteLine(parse("41", out int n) + " " + n);
Bump bump = (ref int value) => value++;
bump += delegate (ref int value) { value *= 2; };
bump(ref n);
Join join = parts => string.Join("-", parts);
Console.WriteLine(n + " " + join("a", "b"));
string text = "first";
Func<string> upper = text.ToUpper;
text = "second";
Console.WriteLine(upper.Invoke() + " " + new Func<string>(upper)() + " " + text);
Action<string> one = Console.WriteLine, two = Console.WriteLine;
Console.WriteLine($"{one == two} {bump} {upper}");

delegate bool Parser<T>(string text, out T value);
delegate void Bump(ref int value);
delegate string Join(params string[] parts);
