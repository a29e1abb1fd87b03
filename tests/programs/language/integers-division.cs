int seven = 7, two = 2, zero = 0, min = int.MinValue, minusOne = -1;
Console.WriteLine($"{seven / two} {-seven / two} {seven % -two} {-seven % two} {-zero} {-4 % two} {1.0 / (zero * minusOne)} {uint.MaxValue / (uint)two} {long.MinValue / seven}");
void Try(Func<object> f) { try { Console.WriteLine(f()); } catch (ArithmeticException e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } }
Try(() => seven / zero);
Try(() => 5L % zero);
Try(() => min / minusOne);
Try(() => 1m / zero);
Try(() => 1.0 / zero);
