var a = new Cell(1, 2);
var b = a;
b.Row++;
Console.WriteLine($"{a} {b} {a == b} {a == b with { Row = 1 }}");
var visited = new HashSet<Cell> { a, b, new(1, 2) };
Console.WriteLine(visited.Count);
Console.WriteLine(default(Money) + " " + new Money(2.50m, "EUR"));
Console.WriteLine(a is (1, var column) ? column : -1);

record struct Cell(int Row, int Column);
readonly record struct Money(decimal Amount, string Currency);
