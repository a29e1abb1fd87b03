var list = new List<int> { 1 };
Console.WriteLine(list.ToList());
Console.WriteLine(list.ToArray());
Console.WriteLine(list.ToDictionary(n => n, n => "s"));
Console.WriteLine(list.Select(n => n * 2) is List<int>);
Console.WriteLine(ReferenceEquals(list.AsEnumerable(), list) + " " + ReferenceEquals(list.ToList(), list));
