var line = new Line { From = new Point(1, 2) };
line.To.X = 9;
var copy = line;
copy.From.Y = 7;
ref Point alias = ref line.From;
line = new Line { From = new Point(5, 5) };
Console.WriteLine($"{alias.X} {copy.From.Y} {copy.To.X} {line.To.X}");
copy.From.Reset();
Console.WriteLine($"{copy.From.X} {new Point().X} {default(Point).X} {(new Point[1])[0].X}");
Console.WriteLine($"{new Point(1, 2).Equals(new Point(1, 2))} {line.Equals(copy)} {line}");

struct Point
{
    public int X = -1, Y;
    public Point() { }
    public Point(int x, int y) { X = x; Y = y; }
    public void Reset() => this = new Point(0, 0);
}
struct Line { public Point From, To; }
