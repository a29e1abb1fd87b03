IEnumerable<int> numbers = [1];
Console.WriteLine(numbers[0]);
