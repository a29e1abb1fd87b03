using System.Runtime.CompilerServices;

var span = new TimeSpan(1, 2, 3, 4, 50);
Show(() => TimeSpan.FromSeconds(double.NaN));
Show(() => TimeSpan.FromDays(1e20));
Show(() => TimeSpan.FromDays(int.MaxValue));
Show(() => new TimeSpan(int.MaxValue, 0, 0));
Show(() => TimeSpan.MaxValue+TimeSpan.MaxValue);
Show(() => -TimeSpan.MinValue);
Show(() => TimeSpan.MinValue.Duration());
Show(() => TimeSpan.FromMilliseconds(0.12349).Ticks);
Show(() => TimeSpan.Zero*double.NaN);
Show(() => TimeSpan.Parse("x"));
Show(() => TimeSpan.Parse("1:70"));
Show(() => TimeSpan.Parse("25:00:00"));
Show(() => TimeSpan.Zero.ToString("hh:mm"));
Show(() => TimeSpan.Zero.ToString("h"));
Show(() => $"{span} {span:g} {span:G} {-span:g} {span:dd\\.hh\\:mm\\:ss\\.FFF} {span:%h}");
Show(() => span.ToString("m'm 's's'"));
Show(() => TimeSpan.FromMinutes(1, 30) + " " + TimeSpan.FromMilliseconds(1500) + " " + TimeSpan.FromSeconds(0.1) + " " + span / 3 + " " + span / span);
Show(() => TimeSpan.Parse("-1.02:03:04.5") + " " + TimeSpan.Parse("3") + " " + TimeSpan.Parse("1:2:3:4"));
Show(() => TimeSpan.MaxValue.TotalMilliseconds);

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
