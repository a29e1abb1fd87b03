static IEnumerable<int> Guarded()
{
    try { yield return 1; try { yield return 2; } finally { Console.Write("inner "); } yield return 3; }
    finally { Console.WriteLine("outer"); }
}
foreach (int n in Guarded()) if (n == 1) break;
foreach (int n in Guarded()) if (n == 2) break;
try { foreach (int n in Guarded()) throw new Exception("body"); } catch (Exception e) { Console.WriteLine(e.Message); }
Guarded().GetEnumerator().Dispose();
var abandoned = Guarded().GetEnumerator();
abandoned.MoveNext();
Console.WriteLine(Guarded().First());
abandoned.Dispose(); abandoned.Dispose();
Console.WriteLine(abandoned.MoveNext());
