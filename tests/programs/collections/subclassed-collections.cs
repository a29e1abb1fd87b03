var basket = new Basket { "egg", "ham" };
basket.Add("jam", 2);
Console.WriteLine($"{basket} {basket.Count} {basket.Last()}");
var tally = new Tally();
foreach (string item in basket) tally.Bump(item);
Console.WriteLine(string.Join("", tally));

class Basket : List<string> { public void Add(string item, int times) => AddRange(Enumerable.Repeat(item, times)); public override string ToString() => string.Join("+", this); }
class Tally : Dictionary<string, int> { public void Bump(string key) => this[key] = TryGetValue(key, out int n) ? n + 1 : 1; }
