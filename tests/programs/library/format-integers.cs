foreach (string format in new[] { "D", "D8", "N", "N0", "F1", "E2", "G3", "X", "x4", "B", "P0", "C" })
    Console.WriteLine($"{format}: {1234567.ToString(format)} {(-42).ToString(format)} {((byte)7).ToString(format)} {long.MinValue.ToString(format)}");
try { 1.ToString("Q"); } catch (FormatException e) { Console.WriteLine(e.Message); }
