using System.Globalization;
using System.Runtime.CompilerServices;

var words = "b A a B _x 10 9 é e f a-b ab a_b Z".Split();
Show(() => string.Compare("a", "d"));
Show(() => string.Compare("a", "abc"));
Show(() => string.Compare("a", "B"));
Show(() => string.Compare("a", "D", true));
Show(() => string.CompareOrdinal("a", "d"));
Show(() => string.CompareOrdinal("a", "abc"));
Show(() => string.CompareOrdinal("ab", "abcd"));
Show(() => string.Compare("a", "D", StringComparison.OrdinalIgnoreCase));
Show(() => string.Compare("a", "abc", StringComparison.OrdinalIgnoreCase));
Show(() => string.Join(" ", words.OrderBy(w => w)));
Show(() => string.Join(" ", words.OrderBy(w => w, StringComparer.Ordinal)));
Show(() => string.Join(" ", words.OrderBy(w => w, StringComparer.OrdinalIgnoreCase)));
Show(() => string.Join(" ", words.OrderBy(w => w, StringComparer.InvariantCultureIgnoreCase)));
Show(() => string.CompareOrdinal("", "b"));
Show(() => "ab\0\0".EndsWith("b") + " " + "ab\0\0".EndsWith("b", StringComparison.Ordinal));
Show(() => "e\u0301".Equals("é", StringComparison.InvariantCulture));
Show(() => "a\r\nb".IndexOf("\n"));
Show(() => CultureInfo.CurrentCulture.Name);
Show(() => string.Compare("abc", 1, "xBcd", 1, 2, true) + " " + string.Compare("abc", 1, "xbcd", 1, 9));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
