var squares = new Dictionary<long, int>();
for (int i = 0; i < 20_000; i++) squares[(long)i * i % 10_007] = i;
var sorted = squares.Keys.ToList();
sorted.Sort();
Console.WriteLine($"{squares.Count} {sorted[1000]} {squares.Values.Sum(n => (long)n)} {Enumerable.Range(1, 50_000).Count(n => n % 7 == 0)}");
