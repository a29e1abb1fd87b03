string city = "Oslo";
var a = new { city, city.Length, Rank = 1.5, Inner = new { Ok = true }, Missing = (string?)null };
Console.WriteLine(a);
var b = a with { Rank = 2 };
Console.WriteLine($"{a.Equals(b)} {a.Equals(b with { Rank = 1.5 })} {a == a with { }} {a.Inner.Ok}");
var rows = new[] { new { Id = 1 }, new { Id = 2 }, new { Id = 1 } };
Console.WriteLine(string.Join(" ", rows.Distinct()) + " " + new { });
