foreach (item in args) Console.WriteLine(item);
