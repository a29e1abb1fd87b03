string s = "the quick brown fox";
Console.WriteLine($"{s.IndexOf('q')} {s.IndexOf("o")} {s.IndexOf('o', 13)} {s.LastIndexOf('o')} {s.LastIndexOf("the")} {s.IndexOf("z")} {s.IndexOf("")} {s.IndexOfAny(['x', 'b'])}");
Console.WriteLine($"{s.Contains("QUICK")} {s.Contains("QUICK", StringComparison.OrdinalIgnoreCase)} {s.Contains('x')} {s.StartsWith("the")} {s.EndsWith('x')} {s.EndsWith("")}");
Console.WriteLine($"{s.IndexOf("BROWN", StringComparison.OrdinalIgnoreCase)} {string.IsNullOrEmpty(null)} {string.IsNullOrEmpty(" ")} {string.IsNullOrWhiteSpace(" \t\n")}");
