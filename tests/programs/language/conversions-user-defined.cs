Metres fromInt = 3;
double plain = fromInt;
Console.WriteLine($"{plain} {fromInt + 0.5} {(string)fromInt} {Math.Sqrt((Metres)16)}");
Metres? lifted = (double?)null;
Console.WriteLine(lifted.HasValue);
Result<int> Parse(string text) => int.TryParse(text, out int n) ? n : new FormatException(text);
Console.WriteLine(Parse("12") + " " + Parse("x"));

struct Metres
{
    double value;
    public static implicit operator Metres(double value) => new Metres { value = value };
    public static implicit operator double(Metres m) => m.value;
    public static explicit operator string(Metres m) => m.value + " m";
}
record Result<T>(T? Value, string? Error)
{
    public static implicit operator Result<T>(T value) => new(value, null);
    public static implicit operator Result<T>(Exception e) => new(default, e.Message);
}
