Console.WriteLine(args.Length);
Console.WriteLine(Helper() + Shared);
Console.WriteLine(typeof(Program).Name);
await Task.Yield();
if (args.Length == 0) return 7;
return 0;

static string Helper() => "local ";
partial class Program { static readonly string Shared = "member"; }
