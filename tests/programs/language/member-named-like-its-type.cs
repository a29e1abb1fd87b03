using System;
enum Colour { Red, Blue }
class Car
{
    public Colour Colour { get; set; }
    public TimeSpan TimeSpan = TimeSpan.FromHours(1);
    public String Describe() { Colour = Colour.Blue; return Colour.ToString() + Colour.Red + TimeSpan.TotalMinutes + TimeSpan.Zero; }
    static void Main()
    {
        Int32 n = Int32.MaxValue; System.Boolean ok = n is int; Object o = String.Empty;
        Console.WriteLine(new Car().Describe() + " " + ok + o);
    }
}
