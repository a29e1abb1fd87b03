var user = new AsyncLocal<string?> { Value = "root" };
async Task SetAsync() { user.Value = "inner"; await Task.Delay(5); Console.WriteLine("inside " + user.Value); }
Task SetPlain() { user.Value = "plain"; return Task.CompletedTask; }
Task pending = SetAsync();
string? afterCall = user.Value;
await pending;
Console.WriteLine($"{afterCall} {user.Value}");
await SetPlain();
await Task.Run(() => { Console.WriteLine("run " + user.Value); user.Value = "lost"; });
var thread = new Thread(() => Console.WriteLine("thread " + user.Value));
user.Value = "at start";
thread.Start(); thread.Join();
Task suppressed;
using (ExecutionContext.SuppressFlow()) suppressed = Task.Run(() => Console.WriteLine("suppressed " + (user.Value ?? "null")));
await suppressed;
