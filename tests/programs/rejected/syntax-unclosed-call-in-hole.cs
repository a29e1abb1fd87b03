Console.WriteLine($"{Math.Abs(-1}");
