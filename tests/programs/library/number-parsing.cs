using System.Globalization;
using System.Runtime.CompilerServices;

string nul = null;
Show(() => int.Parse("x"));
Show(() => int.Parse(nul));
Show(() => uint.Parse("-1"));
Show(() => byte.Parse("300"));
Show(() => sbyte.Parse("300"));
Show(() => short.Parse("300000"));
Show(() => decimal.Parse("1e3"));
Show(() => decimal.Parse("99999999999999999999999999999999"));
Show(() => bool.Parse("x"));
Show(() => char.Parse("xx"));
Show(() => 1.CompareTo("a"));
Show(() => ((byte)1).CompareTo((byte)5));
Show(() => ((short)1).CompareTo((short)5));
Show(() => 'a'.CompareTo('d'));
Show(() => int.Parse("1.5", NumberStyles.Any));
Show(() => ((short)-1).GetHashCode());
Show(() => ((sbyte)-1).GetHashCode());
Show(() => Convert.ToInt32(1e20));
Show(() => Convert.ToInt64(1e20));
Show(() => Convert.ToInt32(1e20m));
Show(() => Convert.ToChar(-1));
Show(() => Convert.ToInt32(new object()));
Show(() => Convert.ToDouble((object)'a'));
Show(() => Convert.ToString(5, 3));
Show(() => Convert.ToInt32("z", 2));
Show(() => Convert.ToInt32("12", 2));
Show(() => Convert.ToInt32("1ffffffff", 16));
Show(() => Convert.FromBase64String("a"));
Show(() => Convert.FromHexString("a"));
Show(() => Convert.FromHexString("zz"));
Show(() => char.ConvertFromUtf32(-1));
Show(() => char.IsDigit("a", 3));
Show(() => int.Parse("(1,200)", NumberStyles.Any) + " " + int.Parse("FF", NumberStyles.HexNumber) + " " + sbyte.Parse("FF", NumberStyles.HexNumber));
Show(() => double.Parse("-infinity") + " " + double.Parse("1,5e2") + " " + decimal.Parse(" 1.50- "));
Show(() => Convert.ToInt32(2.5) + " " + Convert.ToInt32(3.5m) + " " + Convert.ToInt32(true) + " " + Convert.ToInt32(nul) + " " + Convert.ToInt32(DayOfWeek.Friday));
Show(() => Convert.ToString(-2, 2) + " " + Convert.ToInt64("0x1F", 16) + " " + Convert.ChangeType("12", typeof(double)));
Show(() => BitConverter.ToString(BitConverter.GetBytes(1.5)) + " " + BitConverter.DoubleToInt64Bits(1));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
