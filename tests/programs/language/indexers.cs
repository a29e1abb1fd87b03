var grid = new Grid { [0, 1] = 5 };
int calls = 0;
int Next() => calls++;
grid[Next(), Next()] += 2;
grid[1, 1]++;
Console.WriteLine($"{grid[0, 1]} {grid["b2"]} {calls}");
Grid? missing = null;
Console.WriteLine(missing?[0, Next()] ?? calls);

class Grid
{
    readonly int[] cells = new int[4];
    public int this[int row, int column]
    {
        get { Console.WriteLine($"get {row},{column}"); return cells[row * 2 + column]; }
        set { Console.WriteLine($"set {row},{column}={value}"); cells[row * 2 + column] = value; }
    }
    public int this[string name] => this[name[0] - 'a', name[1] - '1'];
}
