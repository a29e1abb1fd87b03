var names = new List<string> { "Ann", "Bob" };
names.Add("Cy");
foreach (var name in names) Console.WriteLine(name);
Console.WriteLine(names.Count);
Console.WriteLine(names[2]);
