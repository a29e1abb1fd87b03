// expect: {"host":"console","outcomes":["completed"],"prints":["0,1"],"race":false,"findings":[]}
int[] squares = new int[2];
await Parallel.ForEachAsync(new[] { 0, 1 }, async (number, token) =>
{
    await Task.Delay(10 + 100 * number, token);
    squares[number] = number * number;
});
Console.WriteLine(string.Join(",", squares));
