Task<List<int>> numbers = Task.FromResult(new List<int>());
Task<string> text = Task.FromResult("a");

Console.WriteLine(numbers.Select(n => n * 2));
Console.WriteLine(numbers.ToList());
Console.WriteLine(numbers.Sum());
Console.WriteLine(numbers.Count);
Console.WriteLine(text.Trim());
Console.WriteLine(text.ToUpper());
Console.WriteLine(text.Substring(1));
