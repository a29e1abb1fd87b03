static async Task<int> SlowAsync() { await Task.Delay(2000); return 1; }
static async Task<string> QuickAsync() { await Task.CompletedTask; return "s"; }
Console.WriteLine(QuickAsync());
Console.WriteLine(Task.Run(() => 1.5));
Console.WriteLine(new TaskCompletionSource<bool>().Task);
Console.WriteLine(new Task(() => { }));
Task<int> slow = SlowAsync();
Console.WriteLine(slow is Task<int>);
