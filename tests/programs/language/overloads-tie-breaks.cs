var d = new Derived();
Console.WriteLine($"{d.M(1)} {((Base)d).M(1)} {d.V(1)}");
Console.WriteLine($"{T.P(1)} {T.P(1, 2)} {T.P()} {T.P(1, 2, 3)}");
Console.WriteLine($"{T.G(1)} {T.G(1L)} {T.G<int>(1)} {T.G(new List<int>())} {T.G(new int[0])}");

class Base { public string M(int n) => "base int"; public virtual string V(int n) => "base V"; }
class Derived : Base { public string M(double n) => "derived double"; public override string V(int n) => "override"; public string V(object o) => "object"; }
static class T
{
    public static string P(int a) => "one";
    public static string P(int a, int b = 0) => "optional";
    public static string P(params int[] all) => "params" + all.Length;
    public static string G(int n) => "plain";
    public static string G<X>(X x) => "generic";
    public static string G<X>(List<X> x) => "list";
    public static string G<X>(IEnumerable<X> x) => "sequence";
}
