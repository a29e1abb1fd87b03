foreach (string text in new[] { "1.5", ".5", "5.", "1e3", "1,5", " -0 ", "NaN", "Infinity", "1e999", "1.5f", "", "1.10" })
    Console.WriteLine($"'{text}': {(double.TryParse(text, out double d) ? d : "no")} {(decimal.TryParse(text, out decimal m) ? m : "no")}");
Console.WriteLine($"{float.Parse("0.1")} {bool.Parse(" TRUE ")} {bool.TryParse("1", out bool b)} {b} {bool.TrueString}");
try { bool.Parse("yes"); } catch (FormatException e) { Console.WriteLine(e.Message); }
