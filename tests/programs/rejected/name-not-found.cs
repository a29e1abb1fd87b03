int total = 1;
Console.WriteLine(totl + total);
