using System;
class Program
{
    static void Main()
    {
        Console.WriteLine("{1} {0} {1} {{{0}}} [{2,5}] [{2,-5}] [{3}]", "a", "b", 12, null);
        Console.WriteLine("{0,8:F1}|{1:yyyy}|{2:N}", 2.25, new DateTime(2001, 1, 1), "ignores its format");
        Console.WriteLine("no arguments, so {0} stays");
        Console.WriteLine(String.Format("{0}-{1}", new object[] { 1, 2 }));
        Console.WriteLine("{0}", new[] { "first", "second" });
        Console.WriteLine("{0}", new[] { 1, 2 });
        foreach (string format in new[] { "{1}", "{0", "}", "{x}" })
        {
            try { Console.WriteLine(string.Format(format, 1)); } catch (FormatException e) { Console.WriteLine(e.Message); }
        }
    }
}
