var a = new Counter();
a.Bump();
var b = a; b.Bump();
ByValue(a); ByRef(ref a); ByIn(in a);
Console.WriteLine($"{a.N} {b.N}");
var array = new Counter[1]; array[0].Bump();
var list = new List<Counter> { default }; list[0].Bump();
foreach (var each in array) each.Bump();
Console.WriteLine($"{array[0].N} {list[0].N}");
var holder = new Holder();
holder.Field.Bump(); holder.Frozen.Bump(); holder.Property.Bump();
Console.WriteLine($"{holder.Field.N} {holder.Frozen.N} {holder.Property.N}");
void ByValue(Counter c) => c.Bump();
void ByRef(ref Counter c) => c.Bump();
void ByIn(in Counter c) => c.Bump();

struct Counter { public int N; public void Bump() => N++; }
class Holder { public Counter Field = new(); public readonly Counter Frozen = new(); public Counter Property { get; set; } }
