using System.Runtime.CompilerServices;

decimal zero = 0.00m, one = 1, max = decimal.MaxValue;
float cent = 0.01f;
Show(() => one / 3);
Show(() => one / 8 + 1.500m);
Show(() => 10.00m * one / 4);
Show(() => zero * 1.5m);
Show(() => zero * 12345678901.5m);
Show(() => max + 0.4m * one);
Show(() => max + one);
Show(() => one / zero);
Show(() => 7.50m * one % 2);
Show(() => (decimal)cent);
Show(() => (decimal)(cent * 1e30));
Show(() => (double)(one / 3));
Show(() => Math.Round(2.345m, 2) + " " + Math.Round(2.345m, 2, MidpointRounding.AwayFromZero) + " " + decimal.Floor(-2.1m));
Show(() => new decimal(2.5) + " " + decimal.Add(one, 1.0m).Scale);
Show(() => 1.0m.Equals(1.00m) + " " + (1.0m.GetHashCode() == 1.00m.GetHashCode()));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
