var load = LoadAsync();
Console.WriteLine(load.IsCompletedSuccessfully ? load.Result : await load);
var kept = LoadAsync().AsTask();
Console.WriteLine(await kept + await kept);
var done = ValueTask.CompletedTask;
await done;
await done;
async ValueTask<int> LoadAsync() { await Task.Delay(10); return 1; }
