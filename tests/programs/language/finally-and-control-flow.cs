static int Returned() { int n = 1; try { return n; } finally { n = 2; Console.Write("f "); } }
Console.WriteLine(Returned());
for (int i = 0; i < 3; i++)
{
    try { try { if (i == 0) continue; if (i == 2) break; Console.Write("body "); } finally { Console.Write($"a{i} "); } }
    finally { Console.Write($"b{i} "); }
}
try { try { throw new Exception("lost"); } finally { throw new Exception("wins"); } }
catch (Exception e) { Console.WriteLine($"{e.Message} {e.InnerException is null}"); }
try { try { throw new Exception("survives"); } finally { try { throw new Exception("inner"); } catch { Console.Write("swallowed "); } } }
catch (Exception e) { Console.WriteLine(e.Message); }
