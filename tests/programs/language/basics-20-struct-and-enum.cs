var a = new Point { X = 1 };
var b = a;
b.X = 2;
Console.WriteLine(a.X + " " + b.X);
Colour colour = Colour.Green;
Console.WriteLine(colour);
Console.WriteLine((int)colour);

struct Point { public int X; }
enum Colour { Red, Green }
