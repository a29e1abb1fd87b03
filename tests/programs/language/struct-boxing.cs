var original = new Tally();
ITally boxed = original;
boxed.Add(); boxed.Add();
ITally same = boxed; same.Add();
var unboxed = (Tally)boxed; unboxed.Add();
((ITally)original).Add();
Console.WriteLine($"{original.Total} {boxed.Total} {unboxed.Total}");
Constrained(ref original);
Console.WriteLine(original.Total);
object one = 1, other = 1;
Console.WriteLine($"{one == other} {one.Equals(other)} {one.Equals(1L)} {ReferenceEquals(one, one)}");
static void Constrained<T>(ref T tally) where T : ITally => tally.Add();

interface ITally { int Total { get; } void Add(); }
struct Tally : ITally { public int Total { get; private set; } public void Add() => Total++; }
