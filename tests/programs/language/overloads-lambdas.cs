class Program
{
    static string Run(Action a) => "Action";
    static string Run(Func<Task> f) => "Func<Task>";
    static string Run<T>(Func<T> f) => "Func<" + typeof(T).Name + ">";
    static string Run<T>(Func<Task<T>> f) => "Func<Task<" + typeof(T).Name + ">>";
    static string Sum(Func<string, int> f) => "int"; static string Sum(Func<string, double> f) => "double";
    static string Arg(Action<int> f) => "int"; static string Arg(Action<string> f) => "string";
    static void Main()
    {
        int n = 0;
        Console.WriteLine(Run(() => { n++; }) + " " + Run(() => n++) + " " + Run(() => Console.Write("")));
        Console.WriteLine(Run(async () => await Task.Delay(1)) + " " + Run(() => Task.Delay(1)));
        Console.WriteLine(Run(async () => { await Task.Yield(); return 1; }) + " " + Run(() => Task.FromResult("s")));
        Console.WriteLine(Run(async () => await Task.FromResult(1.0)) + " " + Run(() => throw new Exception()));
        Console.WriteLine(Sum(s => s.Length) + " " + Sum(s => s.Length / 2.0) + " " + Sum(s => 1L));
        Console.WriteLine(Arg(x => x.Trim()) + " " + Arg(x => n = x));
    }
}
