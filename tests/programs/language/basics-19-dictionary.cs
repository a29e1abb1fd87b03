var stock = new Dictionary<string, int>();
stock["apples"] = 3;
stock.Add("pears", 5);
stock["apples"]++;
foreach (var pair in stock) Console.WriteLine(pair.Key + "=" + pair.Value);
if (stock.TryGetValue("pears", out int pears)) Console.WriteLine(pears);
