Console.Write("Name? ");
string? name = Console.ReadLine();
int count = int.Parse(Console.ReadLine()!);
Console.WriteLine($"{name} x{count} {(char)Console.Read()}");
string? line;
while ((line = await Console.In.ReadLineAsync()) != null) Console.WriteLine($"[{line}]");
Console.WriteLine($"{Console.ReadLine() is null} {Console.Read()}");
