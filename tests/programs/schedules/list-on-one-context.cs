// expect: {"host":"wpf","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
// expect: {"host":"unity","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
// expect: {"host":"aspnetcore","outcomes":["completed"],"race":true}
var names = new List<string>();

async Task AddAsync(string name)
{
    await Task.Delay(50);
    names.Add(name);
}

await Task.WhenAll(AddAsync("a"), AddAsync("b"));
Console.WriteLine(names.Count);
