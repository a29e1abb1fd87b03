var names = new List<string>();
Console.WriteLine(names.Length);
