using System;
class Program
{
    static int Main()
    {
        Environment.ExitCode = 9;
        try { return 3; }
        finally { Console.WriteLine("leaving"); }
    }
}
