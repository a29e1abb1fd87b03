using System.Runtime.CompilerServices;

Show(() => string.Format("{1}", 1));
Show(() => string.Format("a{", 1));
Show(() => string.Format("a}b", 1));
Show(() => string.Format("a{x}", 1));
Show(() => string.Format("a{0x}", 1));
Show(() => string.Format("a{0,x}", 1));
Show(() => string.Format("a{0:x", 1));
Show(() => string.Format("a{0:x{}", 1));
Show(() => string.Format("{0 , 3 :D}}}", 1));
Show(() => string.Format("a{0", 1));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
