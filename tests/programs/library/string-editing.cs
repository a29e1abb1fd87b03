string s = "  Hello, World  ";
Console.WriteLine($"[{s.Trim()}] [{s.TrimStart()}] [{s.TrimEnd(' ', 'd')}] [{"--x--".Trim('-')}] [{"7".PadLeft(3, '0')}] [{"abc".PadRight(2)}]");
s = s.Trim();
Console.WriteLine($"{s.Substring(7)} {s.Substring(0, 4)} [{s.Substring(s.Length)}] {s.Remove(5)} {s.Remove(0, 7)} {s.Insert(5, "!")}");
Console.WriteLine($"{s.Replace('l', 'L')} {s.Replace("l", "$&")} {s.Replace("WORLD", "you", StringComparison.OrdinalIgnoreCase)} {"aaa".Replace("aa", null)}");
char[] letters = s.ToCharArray();
Array.Reverse(letters);
Console.WriteLine($"{new string(letters)} {new string('=', 3)} {new string(letters, 0, 2)} {"straße É".ToUpper()} {"ÀB".ToLowerInvariant()}");
