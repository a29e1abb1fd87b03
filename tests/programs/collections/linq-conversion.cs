object?[] mixed = [1, "two", null, 3, 4.0];
Console.WriteLine(string.Join(",", mixed.OfType<int>()) + " " + mixed.OfType<IComparable>().Count());
var cast = mixed.Cast<int>();
try { foreach (int n in cast) Console.WriteLine(n); } catch (InvalidCastException e) { Console.WriteLine(e.Message); }
string[] words = ["one", "two", "three"];
Console.WriteLine(string.Join("", words.ToDictionary(w => w, w => w.Length)) + words.Select(w => w.Length).ToHashSet().Count);
try { words.ToDictionary(w => w.Length); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
