Console.WriteLine(new Square());
abstract class Shape { public abstract double Area(); }
class Square : Shape { }
