Console.WriteLine(true); Console.WriteLine('c'); Console.WriteLine(new[] { 'o', 'k' }); Console.WriteLine(1.10m); Console.WriteLine(2.5f);
Console.WriteLine(ulong.MaxValue); Console.WriteLine((object?)null); Console.WriteLine((string?)null); Console.WriteLine((byte)7); Console.WriteLine(new[] { 1 });
Console.Write("{0}+{1}", 1, 2); Console.Write('\n');
Console.Error.WriteLine("not on stdout");
Console.Out.WriteLine("through Out");
await Console.Out.WriteLineAsync("async");
Console.ForegroundColor = ConsoleColor.Red;
Console.WriteLine("no colour codes when redirected");
Console.ResetColor();
