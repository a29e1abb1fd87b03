using System.Diagnostics;
using System.Runtime.CompilerServices;

[Serializable, Note("demo", Priority = 2)]
class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    [return: Note("result")]
    static int Twice([Note("input")] int n) => n * 2;
    [Conditional("DEBUG")] static void Kept(int n) => Console.WriteLine("kept " + n);

    [STAThread]
    static void Main() { int n = 1; Kept(n++); Console.WriteLine(Twice(n)); }
}

[AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
class NoteAttribute(string text) : Attribute { public string Text => text; public int Priority { get; set; } }
