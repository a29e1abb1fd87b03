string text = "alpha\r\nbeta\n\ngamma";
Console.WriteLine(text.ReplaceLineEndings("|"));
int number = 0;
foreach (string line in text.ReplaceLineEndings().Split(Environment.NewLine)) Console.WriteLine($"{++number,2}. {line.PadRight(6, '.')}{line.Length}");
Console.WriteLine(string.Concat(Enumerable.Repeat("ab", 3)) + string.Empty.Length + "x".Equals(null) + "a.b.c"[("a.b.c".LastIndexOf('.') + 1)..]);
