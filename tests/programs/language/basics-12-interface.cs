IShape shape = new Square(3);
Console.WriteLine(shape.Area());
Console.WriteLine(shape is Square);

interface IShape { int Area(); }
class Square : IShape
{
    readonly int side;
    public Square(int side) { this.side = side; }
    public int Area() => side * side;
}
