var points = new List<Point> { new() };
points[0].X = 1;
struct Point { public int X { get; set; } }
