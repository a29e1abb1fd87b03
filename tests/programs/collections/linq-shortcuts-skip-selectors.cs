int[] source = [1, 2, 3, 4];
IEnumerable<int> Loud() => source.Select(n => { Console.Write($"s{n} "); return n; });
Console.WriteLine("last " + Loud().Last());
Console.WriteLine("at " + Loud().ElementAt(2));
Console.WriteLine("skip " + Loud().Skip(2).First());
Console.WriteLine("count " + Loud().Count());
Console.WriteLine("any " + Loud().Any());
Console.WriteLine("contains " + Loud().Contains(2));
