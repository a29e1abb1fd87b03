int total = 1
Console.WriteLine(total);
