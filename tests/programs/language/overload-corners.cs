P.M(1); P.M(1L); P.M('c'); P.M((byte)1); P.M(1u); P.M(1f); P.M(null); P.M("s"); P.M(); P.M(1, 2); P.M((int?)1); P.M(new[] { 1 }); P.M((1, 2));
P.F(() => 1); P.F(() => 1L); P.F(() => Console.Write("")); P.F(async () => await Task.Yield()); P.F(x => x + 1); P.F(x => x.Length); P.F(() => throw new Exception());
P.G(1); P.G("s"); P.G(new List<int>()); P.G(new[] { "a" }); P.G(1, 2.0); P.G(b: 1, a: 2);
P.O(1); P.O(1, c: 3); P.O(b: P.Say(1), a: P.Say(2));
new D().V(1); ((B)new D()).V(1); new D().W();
Console.WriteLine(Math.Max(1, 2L).GetType() + " " + Math.Round(2.5f).GetType() + " " + Math.Abs((short)-1).GetType() + " " + new[] { 1.5m }.Sum(x => x * 2).GetType() + " " + new[] { "a" }.Max(s => s.Length).GetType() + new[] { 1 }.Average(x => (int?)x));
static class P
{
    public static int Say(int n) { Console.Write(n); return n; }
    public static void M(int x) => Console.WriteLine("int"); public static void M(long x) => Console.WriteLine("long"); public static void M(double x) => Console.WriteLine("double");
    public static void M(object x) => Console.WriteLine("object"); public static void M(params int[] x) => Console.WriteLine("params");
    public static void F(Func<int> f) => Console.WriteLine("Func int"); public static void F(Func<long> f) => Console.WriteLine("Func long"); public static void F(Action f) => Console.WriteLine("Action");
    public static void F(Func<Task> f, int n = 0) => Console.WriteLine("Func Task"); public static void F(Func<int, int> f) => Console.WriteLine("int int"); public static void F(Func<string, int> f) => Console.WriteLine("string int");
    public static void G<T>(T a) => Console.WriteLine("T " + typeof(T).Name); public static void G(int a) => Console.WriteLine("int"); public static void G<T>(IEnumerable<T> a) => Console.WriteLine("seq"); public static void G<T>(T[] a) => Console.WriteLine("array");
    public static void G<T>(T a, T b) => Console.WriteLine("pair " + typeof(T).Name + a + b);
    public static void O(int a) => Console.WriteLine("one"); public static void O(int a, int b = 2, int c = 0) => Console.WriteLine($"many {a}{b}{c}");
}
class B { public virtual void V(int x) => Console.WriteLine("B int"); public virtual void W(int n = 1) => Console.WriteLine(n); }
class D : B { public override void V(int x) => Console.WriteLine("D int"); public void V(double x) => Console.WriteLine("D double"); public override void W(int n = 2) => Console.WriteLine(n); }
