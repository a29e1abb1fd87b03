using System;

namespace Greeting
{
    class Program
    {
        static void Main(string[] args)
        {
            Console.Write("Hello, ");
            Console.WriteLine("Main");
            Console.WriteLine();
            Console.WriteLine(args.Length);
        }
    }
}
