Console.WriteLine($"{Math.Sqrt(2)} {Math.Sqrt(-1)} {Math.Pow(2, 10)} {Math.Pow(2, -2)} {Math.PI} {Math.E} {Math.Log10(1000)} {Math.Log2(8)} {Math.Log(0)}");
Console.WriteLine($"{Math.Sin(1):F6} {Math.Cos(Math.PI)} {Math.Atan2(1, 1):F6} {Math.Exp(1):F6} {Math.Log(81, 3):F3} {Math.Cbrt(27):F3} {MathF.Sqrt(2)}");
Console.WriteLine($"{Math.Max(1, 2L)} {Math.Min(1.5, double.NaN)} {Math.Abs(-2.50m)} {Math.Clamp(15, 0, 10)} {Math.DivRem(17, 5, out int rest)} {rest} {Math.DivRem(-7, 2)}");
try { Math.Abs(int.MinValue); } catch (OverflowException e) { Console.WriteLine(e.Message); }
try { Math.Clamp(1, 5, 0); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
