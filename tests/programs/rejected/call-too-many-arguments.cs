Console.WriteLine("text".ToUpper(1, 2, 3));
