Console.WriteLine("Press Enter to exit");
Console.WriteLine(Console.ReadLine() ?? "end of input");
