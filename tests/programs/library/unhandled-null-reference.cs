List<string>? names = null;
Console.Write("count: ");
Console.WriteLine(names!.Count);
