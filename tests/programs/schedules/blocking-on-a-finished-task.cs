// expect: {"host":"wpf","outcomes":["completed"],"prints":["7"],"race":false,"findings":[]}
// expect: {"host":"unity","outcomes":["completed"],"prints":["7"],"race":false,"findings":[]}
async Task<int> LoadAsync() { await Task.Delay(20); return 7; }

Task<int> loading = LoadAsync();
await Task.WhenAny(loading);
Console.WriteLine(loading.Result);
