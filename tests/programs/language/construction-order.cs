new Derived();
class Log { public static int Say(string text) { Console.WriteLine(text); return 1; } }
class Base
{
    protected int a = Log.Say("base field");
    public Base(int n) { Log.Say("base constructor"); Describe(); }
    protected virtual void Describe() { }
}
class Derived : Base
{
    int b = Log.Say("derived field");
    string late;
    public Derived() : this(Log.Say("this argument")) { Log.Say("derived()"); }
    Derived(int n) : base(Log.Say("base argument")) { late = "set"; Log.Say("derived(int)"); }
    protected override void Describe() => Log.Say($"virtual call sees {a} {b} {late ?? "null"}");
}
