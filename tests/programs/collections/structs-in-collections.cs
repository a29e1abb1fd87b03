var cell = new Cell { N = 1 };
var list = new List<Cell> { cell }; var map = new Dictionary<int, Cell> { [0] = cell }; var queue = new Queue<Cell>([cell]);
cell.N = 2;
Cell taken = list[0]; taken.N = 3;
Cell[] array = list.ToArray(); array[0].N = 4;
Cell[] clone = (Cell[])array.Clone(); clone[0].N = 5;
list.ForEach(each => each.N = 6);
map.TryGetValue(0, out Cell found); found.N = 7;
var filled = new Cell[2]; Array.Fill(filled, cell); filled[0].N = 8;
Console.WriteLine($"{list[0].N} {map[0].N} {queue.Peek().N} {array[0].N} {filled[1].N} {list.Contains(new Cell { N = 1 })}");

struct Cell { public int N; }
