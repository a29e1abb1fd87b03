Console.WriteLine(“hello”);
