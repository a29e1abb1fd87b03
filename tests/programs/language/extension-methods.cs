string? nothing = null;
Console.WriteLine(nothing.OrDash() + "x".OrDash());
int n = 3;
n.Double();
Console.WriteLine(n.Also(v => Console.Write(v + " ")).Kind() + " " + "s".Kind() + " " + new[] { 1 }.Kind());
Console.WriteLine(n.ToString() + n.ToString(true));
Func<string> bound = "bound".OrDash;
Console.WriteLine(bound() + Extensions.OrDash(null));

static class Extensions
{
    public static string OrDash(this string? text) => text ?? "-";
    public static void Double(this ref int n) => n *= 2;
    public static T Also<T>(this T value, Action<T> action) { action(value); return value; }
    public static string Kind(this object value) => "object";
    public static string Kind<T>(this IEnumerable<T> items) => "sequence of " + typeof(T).Name;
    public static string ToString(this int n) => "never chosen";
    public static string ToString(this int n, bool loud) => n + "!";
}
