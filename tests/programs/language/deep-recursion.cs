static int Depth(int n) => n == 0 ? 0 : 1 + Depth(n - 1);
static int Ackermann(int m, int n) => m == 0 ? n + 1 : Ackermann(m - 1, n == 0 ? 1 : Ackermann(m, n - 1));
static void Fall(int n) { try { if (n == 0) throw new Exception("bottom"); Fall(n - 1); } finally { if (n == 2000) Console.WriteLine("unwound"); } }
Console.WriteLine(Depth(10_000) + " " + Ackermann(2, 3));
try { Fall(2000); } catch (Exception e) { Console.WriteLine(e.Message); }
