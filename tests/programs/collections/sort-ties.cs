var random = new Random(7);
foreach (int size in new[] { 2, 3, 9, 16, 17, 40, 150 })
{
    var items = Enumerable.Range(0, size).Select(id => (Key: random.Next(5), Id: id)).ToList();
    int comparisons = 0;
    var stable = items.OrderBy(item => item.Key).Select(item => item.Id).ToArray();
    items.Sort((a, b) => { comparisons++; return a.Key.CompareTo(b.Key); });
    Console.WriteLine($"{comparisons}: {string.Join(" ", items.Select(item => item.Id))} / {string.Join(" ", stable.Take(8))}");
}

// An adversary that fixes values only as they are compared drives the sort into its heap phase.
int[] values = Enumerable.Repeat(int.MaxValue, 120).ToArray();
int fixedCount = 0, candidate = 0, asked = 0;
var indices = Enumerable.Range(0, values.Length).ToList();
indices.Sort((a, b) =>
{
    asked++;
    if (values[a] == int.MaxValue && values[b] == int.MaxValue) values[a == candidate ? a : b] = fixedCount++;
    if (values[a] == int.MaxValue) candidate = a; else if (values[b] == int.MaxValue) candidate = b;
    return values[a].CompareTo(values[b]);
});
Console.WriteLine($"{asked}: {string.Join(" ", indices)}");
