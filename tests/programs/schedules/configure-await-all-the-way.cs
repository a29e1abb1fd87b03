// expect: {"host":"wpf","outcomes":["completed"],"prints":["7"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["7"],"race":false,"findings":[]}
Console.WriteLine(LoadAsync().Result);

static async Task<int> LoadAsync()
{
    int value = await Task.Run(() => 7).ConfigureAwait(false);
    await Task.Delay(100).ConfigureAwait(false);
    return value;
}
