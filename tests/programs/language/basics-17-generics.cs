var cell = new Cell<string>("text");
Console.WriteLine(cell.Value.Length);
Console.WriteLine(Pick.Second(1, 2));

class Cell<T> { public T Value; public Cell(T value) { Value = value; } }
static class Pick { public static T Second<T>(T first, T second) => second; }
