using System.Runtime.CompilerServices;
class Program
{
    static string Where([CallerMemberName] string member = "", [CallerLineNumber] int line = 0) => $"{member}:{line}";
    static string Check(bool ok, [CallerArgumentExpression(nameof(ok))] string text = "") => $"{text} is {ok}";
    static string Property => Where();
    static readonly string Field = Where();
    Program() => Console.WriteLine(Where());
    static async Task Main()
    {
        string Local() => Where();
        Console.WriteLine($"{Property} {Field} {Local()} {Where("given")}");
        await Task.Run(() => Console.WriteLine(Where()));
        new Program();
        Console.WriteLine(Check(Field.Length  > 100));
    }
}
