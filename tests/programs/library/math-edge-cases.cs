using System.Runtime.CompilerServices;

Show(() => Math.Abs(int.MinValue));
Show(() => Math.Clamp(1, 3, 2));
Show(() => Math.Round(1.0, 20));
Show(() => Math.Round(1m, 30));
Show(() => Math.Sign(double.NaN));
Show(() => MathF.Round(1f, 20));
Show(() => Math.Round(1.0, (MidpointRounding)9));
Show(() => Math.Pow(10, 22) + " " + Math.Pow(10, -5) + " " + Math.Pow(3, 40) + " " + Math.Pow(1, double.NaN));
Show(() => Math.Round(-0.4) + " " + Math.Round(-2.5) + " " + Math.Round(1.005, 2) + " " + MathF.Round(2.345f, 2));
Show(() => Math.Log(8, 2) + " " + MathF.Sqrt(2) + " " + Math.DivRem(7, 2) + " " + Math.Max(double.NaN, 1));
Show(() => float.MaxValue + " " + float.Epsilon + " " + double.Epsilon + " " + long.MinValue + " " + ulong.MaxValue);
Show(() => double.Round(1.25, 1) + " " + float.Sqrt(2) + " " + double.Pow(2, 0.5));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
