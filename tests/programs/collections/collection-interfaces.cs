static string Describe<T>(IEnumerable<T> items) => items switch
{
    T[] array => "array " + array.Length,
    IList<T> list => "list " + list[0],
    ISet<T> set => "set " + set.Count,
    IReadOnlyCollection<T> collection => "collection " + collection.Count,
    _ => "sequence",
};
Console.WriteLine(string.Join(", ", Describe(new[] { 1 }), Describe(new List<int> { 2 }), Describe(new HashSet<int>()), Describe(new Queue<int>()), Describe("text")));
var source = new List<int> { 1 };
IReadOnlyList<int> view = source.AsReadOnly();
ICollection<int> editable = source; editable.Add(2);
IDictionary<string, int> map = new Dictionary<string, int>(); map.Add(new KeyValuePair<string, int>("k", 1));
IList<int> array = new[] { 5, 6 }; array[0] = 7;
Console.WriteLine($"{view.Count} {((IReadOnlyDictionary<string, int>)map)["k"]} {map.Keys.Count} {array.IndexOf(7)} {array.Count}");
