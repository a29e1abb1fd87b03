Guid id = Guid.Parse("0F8FAD5B-D9CB-469F-A165-70867728950E"), fresh = Guid.NewGuid();
Console.WriteLine($"{id} {id:N} {id.ToString("B")} {Guid.Empty}");
Console.WriteLine($"{id == new Guid("0f8fad5bd9cb469fa16570867728950e")} {fresh != Guid.NewGuid()} {fresh.ToString().Length} {fresh.ToString()[14]} {Guid.TryParse("nope", out var none)} {none == default}");
try { Guid.Parse("nope"); } catch (FormatException e) { Console.WriteLine(e.Message); }
