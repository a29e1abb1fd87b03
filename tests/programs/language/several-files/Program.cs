using Inventory;

var shelf = new Shelf("A1");
shelf.Put("bolt");
shelf.Put("nut");
Console.WriteLine(shelf.Describe());
Console.WriteLine(Secret.Name);

file static class Secret { public const string Name = "program's secret"; }
