// expect: {"host":"console","outcomes":["completed"],"prints":["ab-"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["ab-"],"race":false,"findings":[]}
var user = new AsyncLocal<string> { Value = "-" };

async Task<string> ServeAsync(string name)
{
    user.Value = name;
    await Task.Delay(20).ConfigureAwait(false);
    return user.Value;
}

Console.WriteLine(string.Concat(await Task.WhenAll(ServeAsync("a"), ServeAsync("b"))) + user.Value);
