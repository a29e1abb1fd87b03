static IEnumerable<int> Source(string name)
{
    try { for (int i = 0; i < 3; i++) { Console.Write(name + i + " "); yield return i; } }
    finally { Console.Write(name + "-closed "); }
}
Console.WriteLine(Source("a").Take(2).Sum());
Console.WriteLine(Source("b").Any(n => n == 1));
Console.WriteLine(Source("c").Zip(Source("d").Take(1)).Count());
try { Source("e").Select(n => 1 / (1 - n)).ToList(); } catch (DivideByZeroException) { Console.WriteLine("failed"); }
