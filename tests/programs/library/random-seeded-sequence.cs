var random = new Random(42);
Console.WriteLine($"{random.Next()} {random.Next(100)} {random.Next(-5, 5)} {random.NextDouble()} {random.Next(int.MinValue, int.MaxValue)} {random.Next(3, 3)}");
var bytes = new byte[4];
random.NextBytes(bytes);
Console.WriteLine($"{string.Join(",", bytes)} {random.NextInt64(1000)} {random.NextSingle()}");
foreach (int seed in new[] { 0, -7, 7, int.MaxValue, int.MinValue }) Console.Write(new Random(seed).Next(1000) + " ");
try { random.Next(5, 1); } catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.Message); }
