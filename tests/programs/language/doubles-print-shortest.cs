double[] values = [0.1 + 0.2, 1.0 / 3, 100, 1e14, 1e15, 123456789012345678, 0.0001, 0.00001, -0.0, 1.5e300, double.Epsilon, double.MaxValue, double.NaN, -1 / 0.0];
foreach (double value in values) Console.WriteLine(value);
float[] singles = [0.1f + 0.2f, 1f / 3, 1e6f, 1e7f, 16777216f, 123456789f, 1e-5f, float.MaxValue, float.Epsilon];
Console.WriteLine(string.Join(" ", singles));
