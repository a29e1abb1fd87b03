using System.Globalization;
CultureInfo invariant = CultureInfo.InvariantCulture;
Console.WriteLine(1234.5.ToString("N2", invariant) + " " + 0.5m.ToString(invariant) + " " + string.Format(invariant, "{0:F1}", 2.0));
Console.WriteLine(double.Parse("1,234.5", invariant) + " " + int.Parse("ff", NumberStyles.HexNumber) + " " + decimal.Parse("1e2", NumberStyles.Float, invariant));
Console.WriteLine(double.TryParse("2.5", NumberStyles.Any, invariant, out double d) + " " + d);
Console.WriteLine(new DateTime(2020, 2, 3).ToString("d", invariant) + " [" + CultureInfo.CurrentCulture.Name + "]");
