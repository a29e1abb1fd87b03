using System.Globalization;
using System.Runtime.CompilerServices;

Show(() => DateTime.Parse("x"));
Show(() => DateTime.Parse(""));
Show(() => DateTime.Parse("2024-13-45"));
Show(() => DateTime.Parse("2024-02-30"));
Show(() => DateTime.ParseExact("x", "yyyy", null));
Show(() => DateTime.ParseExact("2024-02-30", "yyyy-MM-dd", null));
Show(() => DateTime.Parse("2024-03-05T10:20:30.5Z").ToString("o"));
Show(() => DateTime.Parse("2024-03-05 10:20+02:00").ToString("o"));
Show(() => DateTime.Parse("3/5/24 1:02 PM").ToString("o"));
Show(() => DateTime.Parse("5 March 2024").ToString("o"));
Show(() => DateTime.Parse("Mar 5, 2024 12:00 AM").ToString("o"));
Show(() => DateTime.Parse("Tue, 05 Mar 2024 10:00:00 GMT").ToString("o"));
Show(() => DateTime.Parse("2024-03").ToString("o"));
Show(() => DateTime.Parse("2024-03-05 25:00").ToString("o"));
Show(() => DateTime.Parse("not a date").ToString("o"));
Show(() => DateTime.Parse("13/01/2024").ToString("o"));
Show(() => DateTime.Parse("2024-03-05T10:20:30Z", null, DateTimeStyles.RoundtripKind).Kind);
Show(() => DateTime.ParseExact("05.03.2024 07:08", "dd.MM.yyyy HH:mm", CultureInfo.InvariantCulture));
Show(() => DateTime.ParseExact("20240305", "yyyyMMdd", null));
Show(() => DateTime.TryParseExact("2024-3-5", "yyyy-MM-dd", null, DateTimeStyles.None, out _));
Show(() => DateTimeOffset.Parse("2024-03-05T10:20:30-05:30").UtcDateTime);
Show(() => DateOnly.Parse("2024-03-05") + " " + TimeOnly.Parse("7:08 PM"));
Show(() => DateOnly.Parse("never"));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
