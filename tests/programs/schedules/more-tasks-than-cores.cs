// expect: {"host":"console","outcomes":["completed"],"prints":["140"],"race":false,"findings":[]}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["140"],"race":false,"findings":[]}
int[] numbers = { 0, 1, 2, 3, 4, 5, 6, 7 };
int[] squares = await Task.WhenAll(numbers.Select(number => Task.Run(() => numbers[number] * number)));
Console.WriteLine(squares.Sum());
