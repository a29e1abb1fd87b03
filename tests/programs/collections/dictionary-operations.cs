var ages = new Dictionary<string, int> { { "ann", 30 }, { "bo", 4 } };
Console.WriteLine($"{ages.TryAdd("ann", 1)} {ages.TryGetValue("cy", out int age)} {age} {ages.GetValueOrDefault("cy", -1)} {ages.ContainsValue(4)} {ages.Remove("bo", out int removed)} {removed}");
var keys = ages.Keys;
var copy = new Dictionary<string, int>(ages, StringComparer.OrdinalIgnoreCase);
ages["di"] = 8;
Console.WriteLine($"{string.Join(",", keys)} {ages.Values.Sum()} {copy["ANN"]} {copy.Count}");
try { _ = ages["zed"]; } catch (KeyNotFoundException e) { Console.WriteLine(e.Message); }
try { ages.Add("ann", 1); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
try { ages[null!] = 1; } catch (ArgumentNullException e) { Console.WriteLine(e.Message); }
