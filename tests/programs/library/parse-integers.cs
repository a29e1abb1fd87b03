foreach (string? text in new[] { "42", " -7 ", "+3", "007", "", "1.0", "1,000", "0x10", "2147483648", "4 2", null })
{
    try { Console.WriteLine($"{int.TryParse(text, out int n)} {n} {int.Parse(text!)}"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
Console.WriteLine($"{long.Parse("9223372036854775807")} {ulong.Parse("18446744073709551615")} {byte.TryParse("256", out _)} {uint.TryParse("-1", out _)} {short.Parse("-32768")}");
