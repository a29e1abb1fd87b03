double ratio = 0.4567; string? nothing = null; const int Width = -6;
Console.WriteLine($"[{ratio,8:F2}] [{42,Width}] [{nothing,3}] [{255:X4}] [{(ratio > 0 ? "pos" : "neg")}] [{$"{1}{$"{2}"}"}] {{}}");
Console.WriteLine($"{new DateTime(2024, 3, 9, 14, 5, 0):HH:mm} {TimeSpan.FromSeconds(75):mm\\:ss} {true} {'c'} {new[] { 1 }} {new Celsius(21):K} {new Celsius(21)}");
Console.WriteLine($"{string.Join(", ", new[] { "a", "b" }
    .Select(s => s + "!"))}");
Console.WriteLine(1 + 2 + "3" + 4 + 5 + null + 'c' + 1.50m + true);

record Celsius(int Degrees) : IFormattable
{
    public string ToString(string? format, IFormatProvider? provider) => format == "K" ? $"{Degrees + 273}K" : $"{Degrees}C";
}
