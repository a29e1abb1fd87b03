var words = new List<string> { "ant", "bee", "cat", "bee" };
Console.WriteLine($"{words.IndexOf("bee")} {words.LastIndexOf("bee")} {words.Contains("dog")} {words.Find(w => w[0] == 'c')} {words.Find(w => w == "") is null} {words.FindIndex(w => w.EndsWith('t'))}");
Console.WriteLine($"{words.FindLast(w => w.EndsWith('t'))} {words.FindAll(w => w == "bee").Count} {words.Exists(w => w.Length > 3)} {words.TrueForAll(w => w.Length == 3)}");
var sorted = new List<int> { 10, 20, 30 };
Console.WriteLine($"{sorted.BinarySearch(20)} {~sorted.BinarySearch(25)} {sorted.ToArray().Length}");
