// expect: {"host":"console","outcomes":["completed"],"prints":["0,1,4"],"race":false,"findings":[]}
var squares = new int[3];
var tasks = new Task[3];
for (int i = 0; i < 3; i++)
{
    int slot = i;
    tasks[i] = Task.Run(() => { squares[slot] = slot * slot; });
}
await Task.WhenAll(tasks);
Console.WriteLine(string.Join(",", squares));
