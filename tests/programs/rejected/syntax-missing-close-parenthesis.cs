Console.WriteLine(Math.Max(1, 2);
