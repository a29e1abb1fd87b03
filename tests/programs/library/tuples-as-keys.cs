var distances = new Dictionary<(string From, string To), double> { [("a", "b")] = 1.5 };
distances[("a", "b")] += 1;
Console.WriteLine($"{distances.Single()} {distances.ContainsKey(("b", "a"))} {ValueTuple.Create(1)} {Tuple.Create(1, 2.5, "x")} {KeyValuePair.Create("k", 1)}");
var (number, text) = Tuple.Create(1, "one");
var ordered = new List<(int, string)> { (2, "a"), (number, text), (1, "b") };
ordered.Sort();
Console.WriteLine(string.Join("", ordered));
