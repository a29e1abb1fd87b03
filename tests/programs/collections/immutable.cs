using System.Collections.Immutable;

ImmutableList<int> list = [3, 1, 2];
var longer = list.Add(9).Insert(0, 7).SetItem(1, 4).RemoveAt(2).Sort();
Console.WriteLine($"{string.Join(",", list)} | {string.Join(",", longer)} {ReferenceEquals(list, list.Remove(8))}");
ImmutableArray<string> array = ["a", .. new[] { "b", "c" }];
Console.WriteLine($"{array.Length} {array.Add("d")[3]} {array.Select(s => s + s).Last()} {default(ImmutableArray<int>).IsDefault}");
var stack = ImmutableStack<string>.Empty.Push("x").Push("y");
Console.WriteLine($"{string.Join(">", stack)} {stack.Pop(out var top).Peek()} {top}");
Console.WriteLine(ImmutableQueue.Create(1, 2).Enqueue(3).Dequeue().Sum());
var map = ImmutableDictionary<int, string>.Empty.Add(5, "e").Add(1, "a").SetItem(3, "c");
Console.WriteLine($"{string.Join(" ", map)} {map.Remove(1).Count} {map.GetValueOrDefault(7) ?? "none"}");
Console.WriteLine(string.Join(",", new[] { 9, 2, 9, 5 }.ToImmutableHashSet().Add(1).Remove(5)));
Show(() => map.Add(5, "other"));
Show(() => stack.Clear().Pop());
Show(() => list[3]);
Show(() => array[3]);

var shared = ImmutableList<int>.Empty;
var counts = ImmutableDictionary<int, int>.Empty;
Parallel.For(0, 30, i =>
{
    ImmutableInterlocked.Update(ref shared, items => items.Add(i));
    ImmutableInterlocked.AddOrUpdate(ref counts, i % 2, 1, (_, n) => n + 1);
});
Console.WriteLine($"{shared.Sum()} {string.Join(" ", counts)} {ImmutableInterlocked.GetOrAdd(ref counts, 4, k => k * 2)}");

static void Show(Func<object> read)
{
    try { Console.WriteLine(read()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
