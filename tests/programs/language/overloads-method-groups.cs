class Program
{
    static void Nothing() { }
    static int Number() => 1;
    static Task WorkAsync() => Task.CompletedTask;
    static string Describe(int n) => "int " + n;
    static string Describe(object o) => "object " + o;
    static T Same<T>(T value) => value;
    static string Take(Action a) => "Action"; static string Take(Func<int> f) => "Func<int>"; static string Take(Func<Task> f) => "Func<Task>";
    static void Main()
    {
        Console.WriteLine($"{Take(Nothing)} {Take(Number)} {Take(WorkAsync)}");
        Func<int, string> a = Describe; Func<string, object> b = Describe; Func<double, double> c = Same;
        Console.WriteLine($"{a(1)}, {b("s")}, {c(0.5)}");
        var natural = Number;
        Console.WriteLine(natural.GetType() + " " + string.Join("|", new[] { 1, 2 }.Select(Describe)));
    }
}
