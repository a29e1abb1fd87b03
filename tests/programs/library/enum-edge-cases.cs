using System.Runtime.CompilerServices;

Show(() => Enum.Parse<DayOfWeek>("x"));
Show(() => Enum.Parse<DayOfWeek>(""));
Show(() => DayOfWeek.Monday.ToString("Q"));
Show(() => Enum.GetNames(typeof(int)));
Show(() => DayOfWeek.Monday.CompareTo(1));
Show(() => DayOfWeek.Monday.HasFlag(DateTimeKind.Utc));
Show(() => DayOfWeek.Monday.CompareTo(DayOfWeek.Friday));
Show(() => (Access)3 + " " + (Access)7 + " " + (Access)0 + " " + (Access)9);
Show(() => Enum.Parse<Access>("read, run", true) + " " + Enum.Parse(typeof(Access), "2"));
Show(() => Enum.Parse<Access>("300"));
Show(() => $"{Access.Write:D} {Access.Write:X} {(DayOfWeek)9:F}");
Show(() => Enum.TryParse("Nope", out Access none) + " " + none);
Show(() => Enum.GetName(typeof(Access), Access.Run) + " " + Enum.GetUnderlyingType(typeof(Access)) + " " + Enum.ToObject(typeof(Access), 4));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}

[Flags]
enum Access : byte { None = 0, Read = 1, Write = 2, Run = 4, Edit = Read | Write }
