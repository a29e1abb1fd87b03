int calls = 0;
Console.WriteLine(IsEven(7) + " " + calls);
bool IsEven(int n) { calls++; return n == 0 || IsOdd(n - 1); }
bool IsOdd(int n) { calls++; return n != 0 && IsEven(n - 1); }
int assignedInside;
void Assign() => assignedInside = 12;
Assign();
Console.WriteLine(assignedInside);
Func<int> MakeCounter(int start) { return Next; int Next() => start++; }
var a = MakeCounter(10); var b = MakeCounter(20);
Console.WriteLine($"{a()} {a()} {b()}");
static IEnumerable<T> Twice<T>(T item) { yield return item; yield return item; }
Console.WriteLine(string.Concat(Twice('z')));
