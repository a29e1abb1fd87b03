foreach (char c in "aZ7 _é\n+")
    Console.WriteLine($"{(int)c,3} {char.IsLetter(c)} {char.IsDigit(c)} {char.IsLetterOrDigit(c)} {char.IsUpper(c)} {char.IsWhiteSpace(c)} {char.IsPunctuation(c)} {char.IsControl(c)} {(int)char.ToUpper(c)}");
Console.WriteLine($"{char.ToLower('Q')} {char.Parse("x")} {char.IsAsciiDigit('9')} {char.GetNumericValue('7')} {(int)char.MaxValue} {'a'.CompareTo('d')} {char.IsLetter("1a", 1)}");
