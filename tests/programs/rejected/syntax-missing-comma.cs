int a = 1, b = 2;
Console.WriteLine("{0} {1}", a b);
