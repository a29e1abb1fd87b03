using System;
using System.Threading;
class Program
{
    static void Foreground() { Thread.Sleep(200); Console.WriteLine("foreground finishes"); }
    static void Background(object ms) { try { Thread.Sleep((int)ms); } finally { Console.WriteLine("never printed"); } }
    static void Main()
    {
        new Thread(new ThreadStart(Foreground)).Start();
        Thread background = new Thread(new ParameterizedThreadStart(Background));
        background.IsBackground = true;
        background.Start(5000);
        Console.WriteLine("main returns");
    }
}
