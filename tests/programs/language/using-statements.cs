static int Use()
{
    using Resource a = new("a"), b = new("b");
    using (new Resource("c")) using (Resource? none = null) Console.WriteLine("block");
    for (int i = 0; i < 2; i++) { using var each = new Resource("loop" + i); }
    return 1;
}
Console.WriteLine(Use());
try { using var ok = new Resource("ok"); using var bad = new Resource(""); } catch (ArgumentException) { Console.WriteLine("constructor failed"); }
var swapped = new Resource("original");
IDisposable Pick() => swapped;
using (Pick()) swapped = new Resource("replacement");

class Resource : IDisposable
{
    readonly string name;
    public Resource(string name) => this.name = name == "" ? throw new ArgumentException() : name;
    void IDisposable.Dispose() => Console.WriteLine("dispose " + name);
}
