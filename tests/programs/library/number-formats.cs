using System.Runtime.CompilerServices;

Show(() => 1.ToString("Q"));
Show(() => 1.5.ToString("D"));
Show(() => 1.ToString("R"));
Show(() => 1.5m.ToString("R"));
Show(() => 2.5.ToString("F0"));
Show(() => 0.125.ToString("F2"));
Show(() => 0.375.ToString("F2"));
Show(() => 2.5m.ToString("F0"));
Show(() => (-0.001).ToString("F1"));
Show(() => (-0.001m).ToString("F1"));
Show(() => (-0.001).ToString("0.0"));
Show(() => (-1.5).ToString("C"));
Show(() => (-0.5).ToString("P"));
Show(() => 1e15);
Show(() => 123456789012345678.0);
Show(() => 1e14);
Show(() => 1234567890123456.0);
Show(() => 1e7f);
Show(() => 12345678f);
Show(() => 1e-5);
Show(() => 0.0001);
Show(() => 0.00001m.ToString("G3"));
Show(() => 0.00001m.ToString("G"));
Show(() => 1.10m.ToString("G0"));
Show(() => double.PositiveInfinity);
Show(() => 0.125.ToString("0.00"));
Show(() => 2.5.ToString("G1"));
Show(() => 1.005.ToString("0.00"));
Show(() => 2.5.ToString("E0"));
Show(() => 1e16 + " " + 1e17 + " " + 1e9f + " " + -0.0);
Show(() => 1234567.891.ToString("#,##0.00;(#,##0.00)") + (-5).ToString("0;(0);zero") + 0.ToString("0;(0);zero"));
Show(() => 1234567.ToString("#,##0,K") + 0.256.ToString(" 0.#%") + 12345.678.ToString(" 0.00e+0"));
Show(() => 5551234567.ToString("(###) ###-####"));
Show(() => (-1).ToString("X") + ((short)-2).ToString(" 0 ") + 5.ToString("B8") + 255L.ToString("x4"));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
