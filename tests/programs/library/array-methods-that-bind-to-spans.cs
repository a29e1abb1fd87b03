int[] numbers = [1, 2, 3];
string[] words = ["a", "b"];
Console.WriteLine($"{numbers.Contains(2)} {words.Contains("c")} {numbers.SequenceEqual(new[] { 1, 2, 3 })} {string.Join("", numbers.Reverse())} {numbers[0]}");
