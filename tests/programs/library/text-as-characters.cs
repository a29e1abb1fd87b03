string phrase = "A man, a plan, a canal: Panama";
string letters = new(phrase.Where(char.IsLetter).Select(char.ToLower).ToArray());
Console.WriteLine(letters.SequenceEqual(letters.Reverse()));
Console.WriteLine(string.Concat(letters.Select(c => (char)('a' + (c - 'a' + 13) % 26))));
Console.WriteLine(string.Join(" ", phrase.Split(' ').Select(word => char.ToUpper(word[0]) + word[1..])));
Console.WriteLine($"{letters.Count(c => "aeiou".Contains(c))} {letters.Max()} {letters.Sum(c => c)} {"é😀".Length}");
