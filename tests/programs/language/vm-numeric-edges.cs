static void Try(string name, Func<object> compute)
{
    try { Console.WriteLine(name + " " + compute()); }
    catch (Exception e) { Console.WriteLine(name + " " + e.GetType().Name + ": " + e.Message); }
}

foreach (double d in new[] { 300.7, -300.7, -0.5, 3e9, -3e9, 1e19, 1e30, double.NaN })
{
    Console.WriteLine($"{(sbyte)d} {(byte)d} {(short)d} {(ushort)d} {(int)(char)d} {(int)d} {(uint)d} {(long)d} {(ulong)d}");
    Try("checked uint", () => checked((uint)d));
    Try("checked long", () => checked((long)d));
    Try("decimal", () => (decimal)d);
}

int least = int.MinValue, minusOne = -1, zero = 0;
long leastLong = long.MinValue;
Try("divide", () => least / minusOne);
Try("remainder", () => least % minusOne);
Try("divide long", () => leastLong / minusOne);
Try("remainder long", () => leastLong % minusOne);
Try("by zero", () => least % zero);
Try("negate", () => -least);
Try("checked negate", () => checked(-least));
Try("no negative zero", () => 1.0 / (zero * minusOne) + " " + 1.0 / (-4 % (minusOne - 1)) + " " + 1.0 / checked(zero * minusOne));
Try("shifts", () => $"{minusOne << 33} {minusOne >>> 28} {(uint)minusOne >> 60} {leastLong >> 65} {leastLong >>> 65} {~(ulong)zero}");

long tie = (1L << 60) + (1L << 36) + 1;
Console.WriteLine((long)(float)tie);
Console.WriteLine((ulong)(float)(ulong)tie);

decimal big = decimal.MaxValue;
Try("decimal sum", () => big + 1);
Try("decimal by zero", () => big / zero);
Try("sbyte", () => (sbyte)big);
Try("byte", () => (byte)big);
Try("short", () => (short)big);
Try("ushort", () => (ushort)big);
Try("char", () => (char)big);
Try("int", () => (int)big);
Try("uint", () => (uint)big);
Try("long", () => (long)big);
Try("ulong", () => (ulong)big);
