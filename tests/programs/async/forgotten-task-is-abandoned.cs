static async Task SaveAsync() { Console.WriteLine("saving"); try { await Task.Delay(3000); } finally { Console.WriteLine("never printed"); } }
static async Task FailAsync() { await Task.Yield(); throw new Exception("nobody looks"); }
static async Task<int> CountAsync() { await Task.Delay(3000); return 1; }
_ = SaveAsync();
_ = FailAsync();
await Task.Delay(100);
Console.WriteLine(Task.FromResult(1));
Console.WriteLine(CountAsync().IsCompleted);
