Console.WriteLine('hello');
