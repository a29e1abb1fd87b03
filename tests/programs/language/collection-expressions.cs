int[] low = [1, 2];
List<long> all = [0, .. low, .. Enumerable.Range(3, 2), 5];
HashSet<char> letters = [.. "hello"];
IReadOnlyList<string> names = ["a", "b"];
IList<int> editable = [1]; editable.Add(2);
int[][] jagged = [[1], [], [.. low, .. low]];
Dictionary<int, int> empty = [];
static T Last<T>(IEnumerable<T> items) => items.Last();
Console.WriteLine($"{string.Join(",", all)} {string.Concat(letters)} {names[1]}{names.Count} {editable.Count} {jagged[2].Length} {empty.Count} {Last([1, 2.5])}");
