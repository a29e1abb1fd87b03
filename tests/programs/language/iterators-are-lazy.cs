static IEnumerable<int> Count(int from)
{
    if (from < 0) throw new ArgumentOutOfRangeException(nameof(from));
    Console.Write("start ");
    while (true) { if (from == 3) yield break; yield return from++; Console.Write("resume "); }
}
var numbers = Count(1);
Console.Write("created ");
foreach (int a in numbers) foreach (int b in numbers) Console.Write($"{a}{b} ");
Console.WriteLine();
var bad = Count(-1).GetEnumerator();
try { bad.MoveNext(); } catch (ArgumentException e) { Console.WriteLine($"{e.ParamName} {bad.MoveNext()}"); }
var manual = Count(2).GetEnumerator();
Console.WriteLine($"{manual.Current} {manual.MoveNext()} {manual.Current} {manual.MoveNext()} {manual.Current}");
