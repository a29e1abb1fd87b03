int[,] grid = { { 1, 2, 3 }, { 4, 5, 6 } };
grid[1, 2] *= 10;
Console.WriteLine($"{grid.Rank} {grid.Length} {grid.GetLength(0)} {grid.GetLength(1)} {grid}");
foreach (int cell in grid) Console.Write(cell + " ");
var jagged = new string[2][];
jagged[0] = new string[2];
Console.WriteLine($"{jagged[1] == null} {jagged[0][1] == null} {jagged} {(new bool[2, 2, 2])[1, 1, 1]}");
try { grid[0, 3] = 1; } catch (IndexOutOfRangeException e) { Console.WriteLine(e.Message); }
int size = -1;
try { _ = new int[size]; } catch (OverflowException e) { Console.WriteLine(e.Message); }
