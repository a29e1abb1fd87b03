var counter = new Counter();
counter.Add();
Twice(ref counter);
Console.WriteLine(counter.Count);
ByValue(counter);
Console.WriteLine(counter.Count);

ICounter boxed = counter;
boxed.Add();
Twice(ref boxed);
Console.WriteLine($"{counter.Count} {boxed.Count} {((Counter)boxed).Count}");
Action bound = counter.Add;
bound();
Console.WriteLine(counter.Count);
DefaultMember(ref counter);
Console.WriteLine(counter.Count);

var holder = new Holder();
holder.Open.Add();
holder.Fixed.Add();
holder.Property.Add();
holder.Nested.Inner.Add();
holder.Nested.Inner.Count += 5;
Holder.Shared.Add();
Console.WriteLine($"{holder.Open.Count} {holder.Fixed.Count} {holder.Property.Count} {holder.Nested.Inner.Count} {Holder.Shared.Count}");

var row = new Counter[2];
var grid = new Counter[2, 2];
row[1].Add();
grid[1, 0].Count++;
Twice(ref grid[1, 0]);
var copy = row[1];
row[1].Reset();
Console.WriteLine($"{row[0].Count} {row[1].Count} {copy.Count} {grid[1, 0].Count}");

Counter captured = default;
Action add = () => captured.Add();
add();
await captured.AddLater();
Console.WriteLine(captured.Count + " " + string.Join(",", captured.Climb()) + " " + captured.Count);
var climb = captured.Climb();
Console.WriteLine(climb.Sum() + climb.Sum());

Console.WriteLine(Describe(5) + Describe<int?>(null) + Describe<int?>(6) + Describe(DayOfWeek.Friday) + Describe(counter) + Describe("s"));
Console.WriteLine(Make<Counter>().Count + " " + new Counter(4).Count + " " + (new Frozen { Value = 3 } with { Value = 4 }).Value);

static void Twice<T>(ref T value) where T : ICounter { value.Add(); value.Count++; }
static void ByValue<T>(T value) where T : ICounter { value.Add(); Console.WriteLine(value.Count); }
static void DefaultMember<T>(ref T value) where T : ICounter => value.AddThroughBox();
static string Describe<T>(T value) => $"[{value.ToString()} {value.Equals(value)}]";
static T Make<T>() where T : ISeed<T> => T.Seed;

interface ICounter
{
    int Count { get; set; }
    void Add();
    void AddThroughBox() => Add();
}

interface ISeed<T> { static abstract T Seed { get; } }

struct Counter : ICounter, ISeed<Counter>
{
    public Counter(int count) : this() { Count = count; }
    public static Counter Seed => new Counter(9);
    public int Count { get; set; }
    public void Add() => Count++;
    public void Reset() => this = default;
    public async Task AddLater() { Add(); await Task.Yield(); Add(); Console.WriteLine(Count); }
    public IEnumerable<int> Climb() { yield return ++Count; yield return ++Count; }
}

readonly struct Frozen { public int Value { get; init; } }

struct Wrapper { public Counter Inner; }

class Holder
{
    public static Counter Shared;
    public Counter Open;
    public readonly Counter Fixed = new Counter();
    public Wrapper Nested;
    public Counter Property { get; set; }
}
