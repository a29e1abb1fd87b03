Shape plain = new Shape("s"), circle = new Circle("s", 1.5);
Console.WriteLine($"{plain == circle} {circle.Equals(plain)} {circle != new Circle("s", 1.5)}");
Console.WriteLine(circle with { Name = "copy" });
Console.WriteLine(new Secret("pin"));
Console.WriteLine(new Counted(1) with { N = 2 });

record Shape(string Name);
record Circle(string Name, double Radius) : Shape(Name) { public double Diameter => Radius * 2; public int Layer = 3; }
sealed record Secret(string Value) { public override string ToString() => "***"; }
record Counted(int N)
{
    public int Copies { get; }
    protected Counted(Counted source) { N = source.N; Copies = source.Copies + 1; }
}
