Console.WriteLine();

class Item { override string ToString() => "item"; }

static class Extensions { public void Log(this Item item) { } }

interface ICounter { int Count { get; private set; } }

record Shape(string Name);

record Circle(int Name) : Shape("circle");
