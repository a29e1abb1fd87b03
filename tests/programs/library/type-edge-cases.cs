using System.Runtime.CompilerServices;

Show(() => typeof(List<int>).FullName);
Show(() => typeof(List<int>.Enumerator) + " " + typeof(int[,]).Name);
Show(() => typeof(int?).Name + " " + Nullable.GetUnderlyingType(typeof(int?)));
Show(() => typeof(ArgumentNullException).IsSubclassOf(typeof(Exception)) + " " + typeof(IComparable).IsAssignableFrom(typeof(int)));
Show(() => new List<string>().GetType().GetGenericTypeDefinition());
Show(() => Activator.CreateInstance(typeof(int)));
Show(() => Activator.CreateInstance<Fragile>());
Show(() => new Pair { A = 1, B = "x" }.Equals(new Pair { A = 1, B = "x" }) + " " + new Pair().Equals(new Pair { A = 1 }));
Show(() => Tuple.Create(1, "a").Equals(Tuple.Create(1, "a")) + " " + (1, "b").CompareTo((1, "a")));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}

class Fragile
{
    public Fragile() => throw new FormatException();
}

struct Pair
{
    public int A;
    public string B;
}
