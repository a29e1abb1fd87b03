using Shop;

static void Try(string name, Action action)
{
    try { action(); Console.WriteLine(name + " ok"); }
    catch (Exception e) { Console.WriteLine($"{name} {e.GetType().Name}: {e.Message}"); }
}

object one = 1, text = "x", nothing = null;
int minusOne = -1;
long huge = 1L << 40;
Try("widening unbox", () => _ = (long)one);
Try("box to string", () => _ = (string)one);
Try("unbox null", () => _ = (int)nothing);
Try("unbox null to nullable", () => _ = (int?)nothing);
Try("other nullable", () => _ = (long?)one);
Try("generic", () => _ = (List<int>)text);
Try("int as enum", () => _ = (DayOfWeek)one);
Try("int as nullable enum", () => _ = (DayOfWeek?)one);
Try("enum as int", () => _ = (int)(object)DayOfWeek.Monday);
Try("nested", () => _ = (Outer.Inner)text);
Try("nested argument", () => _ = (IDisposable)(object)new List<Outer.Inner>());
Try("arrays", () => _ = (Dictionary<string, int[]>)(object)new Outer.Inner[1, 1]);
Try("negative length", () => _ = new int[minusOne]);
Try("negative second length", () => _ = new int[2, minusOne]);
Try("huge length", () => _ = new int[huge]);
Try("huge index", () => (new int[1])[huge] = 1);
Try("second index", () => (new int[2, 2])[0, 2] = 1);
Try("covariant store", () => { object[] items = new string[1]; items[0] = "a"; items[0] = null; items[0] = 1; });
Try("covariant ref", () => { object[] items = new string[1]; ref object first = ref items[0]; });
Try("throw null", () => throw null);
Try("failed initializer", () => Broken<int>.Value = 1);
Try("failed again", () => Broken<int>.Value = 1);
Try("nested initializer", Outer.Broken.Run);
Try("delegate on null", () => { string s = null; Func<string> f = s.Trim; });
Try("virtual delegate on null", () => { object o = null; Func<string> f = o.ToString; });
Try("extension delegate on null", () => { int[] items = null; Func<int> f = items.Count; });
Try("type of empty nullable", () => { int? n = null; Console.WriteLine($"[{n.ToString()}] {n.GetHashCode()}"); n.GetType(); });
Console.WriteLine((object)new DayOfWeek[0] is int[]);

namespace Shop
{
    class Outer
    {
        public class Inner { }

        public class Broken
        {
            static Broken() => throw new Exception("nested");
            public static void Run() { }
        }
    }

    class Broken<T>
    {
        public static int Value;
        static Broken() { Console.WriteLine("runs once"); throw new Exception("generic"); }
    }
}
