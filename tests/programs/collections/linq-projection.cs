string[] lines = ["a b", "c"];
Console.WriteLine(string.Join(",", lines.SelectMany(line => line.Split(' '))));
Console.WriteLine(string.Join(",", lines.SelectMany(line => line.Split(' '), (line, word) => line.Length + word)));
Console.WriteLine(string.Join(",", lines.Select((line, i) => $"{i}:{line}").Where((_, i) => i > 0)));
Console.WriteLine(string.Join(",", lines.Zip([1, 2, 3])) + string.Join(",", lines.Zip("xy", (line, c) => line + c)));
foreach (var (index, line) in lines.Index()) Console.WriteLine(index + line);
