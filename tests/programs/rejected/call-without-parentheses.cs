Console.ReadLine;
