// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
int made = 0, sum = 0;

async IAsyncEnumerable<int> CountAsync()
{
    while (made < 2) yield return await Task.Run(() => ++made);
}

await foreach (int number in CountAsync()) sum += number;
Console.WriteLine(sum);
