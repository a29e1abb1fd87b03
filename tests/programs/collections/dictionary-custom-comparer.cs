var byLastDigit = new Dictionary<int, List<int>>(new LastDigit());
foreach (int n in new[] { 11, 25, 31, 45, 7 })
{
    if (!byLastDigit.TryGetValue(n, out var bucket)) byLastDigit[n] = bucket = [];
    bucket.Add(n);
}
foreach ((int key, List<int> bucket) in byLastDigit) Console.WriteLine($"{key}: {string.Join(",", bucket)}");
Console.WriteLine(string.Join(",", new[] { 1, 21, 2 }.Distinct(new LastDigit())));

class LastDigit : IEqualityComparer<int> { public bool Equals(int a, int b) => a % 10 == b % 10; public int GetHashCode(int n) => n % 2; }
