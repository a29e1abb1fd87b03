// expect: {"host":"wpf","outcomes":["completed"],"prints":["dark"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["dark"],"race":false,"findings":[]}
File.WriteAllText("theme.txt", "dark");
async Task<string> LoadAsync() => await File.ReadAllTextAsync("theme.txt").ConfigureAwait(false);
Console.WriteLine(LoadAsync().Result);
