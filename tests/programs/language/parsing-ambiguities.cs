int a = 1, b = 2, c = 3;
static string F(bool x, bool y) => $"{x},{y}";
static T G<T>(T x) => x;
Console.WriteLine(F(a < b, c > a) + G<int>(c) + (a) + (a) * -b + (int)-1.5 + ((a) - b));
List<List<int>> nested = [[8 >> 1]];
object o = nested[0][0] >> 1;
Console.WriteLine(o is int ? "int" : "other");
Console.WriteLine(o as int? ?? 0);
int[] picked = a < b ? [a] : [b];
Console.WriteLine(a - -b + +c - - -a + picked[0] + 1.ToString() + .5);
if (a > b) if (b > c) Console.WriteLine("inner"); else Console.WriteLine("dangling");
Console.WriteLine(a > b ? "x" : b > c ? "y" : "z" /* comment */); // the end
