class Program
{
    static string F(int x) => "int"; static string F(long x) => "long"; static string F(double x) => "double"; static string F(object x) => "object";
    static string G(short x) => "short"; static string G(uint x) => "uint"; static string G(float x) => "float";
    static string H(string s) => "string"; static string H(object o) => "object"; static string H(int? n, int unused = 0) => "int?";
    static void Main()
    {
        byte b = 1; uint u = 1; ulong ul = 1; int i = 1;
        Console.WriteLine(string.Join(" ", F(b), F('c'), F(u), F(ul), F(1f), F(1m), F(b + b), F(u + i), F(3000000000)));
        Console.WriteLine(string.Join(" ", G(b), G(1), G(70000), G(i), G(-70000), G('c')));
        Console.WriteLine(string.Join(" ", H("s"), H(1), H(1.0), H((object)"s")));
    }
}
