using System;
using System.IO;
class Program
{
    static void Main()
    {
        File.WriteAllLines("a.txt", new[] { "one", "two" });
        File.AppendAllLines("a.txt", new[] { "three" });
        File.Copy("a.txt", "b.txt");
        File.Move("b.txt", "c.txt");
        foreach (string line in File.ReadLines("c.txt")) Console.WriteLine(line);
        Console.WriteLine("{0} {1}", File.Exists("b.txt"), new FileInfo("c.txt").Length);
        try { File.Copy("a.txt", "c.txt"); } catch (IOException e) { Console.WriteLine(e.GetType().Name); }
    }
}
