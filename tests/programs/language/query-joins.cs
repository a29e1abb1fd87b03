var people = new[] { (Id: 1, Name: "Ann"), (Id: 2, Name: "Bo"), (Id: 3, Name: "Cy") };
var pets = new[] { new { Owner = 3, Name = "Rex" }, new { Owner = 1, Name = "Tom" }, new { Owner = 3, Name = "Zip" } };
Console.WriteLine(string.Join(" ", from person in people join pet in pets on person.Id equals pet.Owner select person.Name + "+" + pet.Name));
var all = from person in people
          join pet in pets on person.Id equals pet.Owner into owned
          from pet in owned.DefaultIfEmpty()
          orderby owned.Count()
          select $"{person.Name}:{pet?.Name ?? "none"}";
Console.WriteLine(string.Join(" ", all));
