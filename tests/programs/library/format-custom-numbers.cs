double[] values = [1234567.891, 0.5, 0, -12.345];
foreach (string format in new[] { "0", "000.00", "#.##", "0.0#", "#,##0.0", "#,0,K", "0.0%", "0.00E+00", "0.0;(0.0);zero", "'#'0 ms", "\\#00-00" })
    Console.WriteLine($"{format}: " + string.Join(" | ", values.Select(value => value.ToString(format))));
Console.WriteLine($"{7:00} {5551234:###-####} {19.999m:0.##} {-0.001:0.0}");
