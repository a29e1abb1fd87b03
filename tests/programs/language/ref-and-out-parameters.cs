static void Swap<T>(ref T a, ref T b) => (a, b) = (b, a);
static void Alias(ref int a, ref int b) { a = 1; b += 10; Console.WriteLine(a); }
static bool Split(string s, out string head, out int rest) { head = s[..1]; rest = s.Length - 1; return rest > 0; }
static void FailLate(out int n) { n = 5; throw new Exception(); }
int x = 1; int[] array = { 7, 8 }; var box = new Box();
Swap(ref x, ref array[1]); Swap(ref box.Value, ref array[0]); Swap(ref Box.Shared, ref x);
Console.WriteLine($"{x} {array[0]} {array[1]} {box.Value} {Box.Shared}");
Alias(ref x, ref x);
if (Split("abc", out var head, out _)) Console.WriteLine(head);
try { FailLate(out x); } catch { Console.WriteLine(x); }
Action bump = () => x++;
void Observe(in int seen) { bump(); Console.WriteLine(seen); }
Observe(x); Observe(x + 0);

class Box { public int Value = 3; public static int Shared = 4; }
