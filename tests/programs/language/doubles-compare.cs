double nan = double.NaN, other = double.NaN, zero = 0.0, negativeZero = -0.0;
Console.WriteLine($"{nan == other} {nan != other} {nan < 1} {!(nan >= 1)} {nan.Equals(other)} {nan.CompareTo(0)} {double.IsNaN(zero / zero)}");
Console.WriteLine($"{zero == negativeZero} {1 / negativeZero} {5.5 % 2} {-5.5 % 2} {1 % zero} {double.IsInfinity(1 / zero)}");
float sum = 0; double wide = 0;
for (int i = 0; i < 10; i++) { sum += 0.1f; wide += 0.1f; }
Console.WriteLine($"{sum} {wide} {sum * sum} {1 / 2 * 2.0} {1 / 2f}");
