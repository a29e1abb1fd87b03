double[] values = [1234.5678, 0.5, 2.5, 0.125, 1.005, -0.001, 1e21, double.NaN];
foreach (string format in new[] { "F0", "F2", "N1", "E3", "e0", "G4", "G17", "R", "P1", "C2" })
    Console.WriteLine(format + ": " + string.Join(" ", values.Select(value => value.ToString(format))));
Console.WriteLine($"{0.1:F20} {0.1f:F10} {1f / 3:G9} {2.5m:F0} {1.005m:F2} {1234.5m:N} {0.256m:P} {1.50m:G}");
try { 1.5.ToString("D"); } catch (FormatException e) { Console.WriteLine(e.Message); }
