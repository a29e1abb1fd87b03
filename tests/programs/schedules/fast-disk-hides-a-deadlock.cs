// expect: {"host":"wpf","outcomes":["completed","deadlock"],"prints":["dark"],"race":false}
// expect: {"host":"winforms","outcomes":["completed","deadlock"],"prints":["dark"],"race":false}
// expect: {"host":"aspnet","outcomes":["completed","deadlock"],"prints":["dark"],"race":false}
// expect: {"host":"unity","outcomes":["completed","deadlock"],"prints":["dark"],"race":false}
// expect: {"host":"console","outcomes":["completed"],"prints":["dark"],"race":false,"findings":[]}
// expect: {"host":"aspnetcore","outcomes":["completed"],"prints":["dark"],"race":false,"findings":[]}
// A read that is finished before it is awaited never needs the context.
File.WriteAllText("theme.txt", "dark");
async Task<string> LoadAsync() => await File.ReadAllTextAsync("theme.txt");
Console.WriteLine(LoadAsync().Result);
