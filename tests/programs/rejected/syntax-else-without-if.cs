if (args.Length == 0)
    Console.WriteLine("none");
    Console.WriteLine("really");
else
    Console.WriteLine("some");
