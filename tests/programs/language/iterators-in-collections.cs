using System.Collections;
var tree = new Tree<string>("b") { Left = new("a"), Right = new("d") { Left = new("c") } };
Console.WriteLine(string.Join("", tree) + tree.Count());
foreach (string item in tree.Untyped) Console.Write(item);
foreach (int n in 1..4) Console.Write(n);
foreach (var n in new Countdown()) Console.Write(n);

class Tree<T>(T value) : IEnumerable<T>
{
    public Tree<T>? Left, Right;
    public IEnumerable Untyped { get { yield return value; yield return "!"; } }
    public IEnumerator<T> GetEnumerator()
    {
        foreach (T item in Left ?? Enumerable.Empty<T>()) yield return item;
        yield return value;
        if (Right != null) foreach (T item in Right) yield return item;
    }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
struct Countdown { int n; public Countdown GetEnumerator() => new() { n = 4 }; public bool MoveNext() => --n > 0; public int Current => n; }
static class Ranges { public static IEnumerator<int> GetEnumerator(this Range r) { for (int i = r.Start.Value; i < r.End.Value; i++) yield return i; } }
