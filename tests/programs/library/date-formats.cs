using System.Runtime.CompilerServices;

var d = new DateTime(2024, 3, 5);
Show(() => new DateTime(2024, 13, 1));
Show(() => new DateTime(2024, 1, 1, 25, 0, 0));
Show(() => new DateTime(2024, 1, 1, 1, 0, 0, 1000));
Show(() => new DateTime(-1));
Show(() => DateTime.MaxValue.AddDays(1));
Show(() => DateTime.MaxValue.AddDays(1e20));
Show(() => DateTime.MaxValue+TimeSpan.FromDays(1));
Show(() => DateTime.MinValue-TimeSpan.FromDays(1));
Show(() => DateTime.MaxValue.AddMonths(1));
Show(() => DateTime.MaxValue.AddYears(1));
Show(() => DateTime.DaysInMonth(1, 13));
Show(() => DateTime.IsLeapYear(0));
Show(() => d.ToString("Q"));
Show(() => d.ToString("ffffffff"));
Show(() => d.ToString("'a"));
Show(() => d.AddSeconds(0.12345678).Ticks);
Show(() => new DateTimeOffset(d, TimeSpan.FromHours(15)));
Show(() => new DateTimeOffset(d, TimeSpan.FromSeconds(15)));
Show(() => new DateTimeOffset(DateTime.UtcNow, TimeSpan.FromHours(1)));
Show(() => new DateTimeOffset(d, TimeSpan.FromHours(1)));
Show(() => DateOnly.FromDateTime(d));
Show(() => TimeOnly.FromDateTime(d));
Show(() => DateOnly.FromDateTime(d).ToString("HH"));
Show(() => string.Join("|", "dDfFgGmorstTuUy".Select(c => d.ToString(c+""))));
Show(() => d.ToString("g gg K z"));
Show(() => d.AddMilliseconds(50).ToString("y yy yyy M MMM d ddd h:m:s.FFF t") + d.ToString(" ss.FFF"));
Show(() => d.ToUniversalTime().ToString("o") + " " + d.ToLocalTime().ToString("o"));
Show(() => string.Join("|", "oruG".Select(c => new DateTimeOffset(d, TimeSpan.FromMinutes(-330)).ToString(c.ToString()))));
Show(() => new DateTime(2024, 1, 31).AddMonths(1) + " " + DateTimeOffset.FromUnixTimeSeconds(-1));
Show(() => new TimeOnly(23, 30).AddHours(1).ToString("T") + " " + new DateOnly(2024, 2, 29).AddYears(1).ToString("O"));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
