static int Say(int n) { Console.Write(n + " "); return n; }
static string Order(int a, int b = 20, int c = 30) => $"a={a} b={b} c={c}";
static string Defaults(string? s = null, double d = 1.5, decimal m = 2.50m, DayOfWeek day = DayOfWeek.Monday, int? n = 4, TimeSpan span = default)
    => $"{s}|{d}|{m}|{day}|{n}|{span}";
Console.WriteLine(Order(c: Say(1), a: Say(2)));
Console.WriteLine(Order(a: Say(3), Say(4)));
Console.WriteLine(Defaults() + " " + Defaults(n: null, s: "x"));
Base viaBase = new Derived();
Console.WriteLine(viaBase.Greet() + ", " + new Derived().Greet());

class Base { public virtual string Greet(string who = "base default") => who; }
class Derived : Base { public override string Greet(string who = "derived default") => "override with " + who; }
