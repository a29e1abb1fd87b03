var id = new AsyncLocal<int>();
var source = new TaskCompletionSource();
var cts = new CancellationTokenSource();
async Task WaitAsync() { id.Value = 1; await source.Task; Console.WriteLine("await " + id.Value); }
Task waiter = WaitAsync();
id.Value = 2;
cts.Token.Register(() => Console.WriteLine("register " + id.Value));
ExecutionContext captured = ExecutionContext.Capture()!;
id.Value = 3;
source.SetResult();
cts.Cancel();
ExecutionContext.Run(captured, _ => { Console.WriteLine("run " + id.Value); id.Value = 9; }, null);
Console.WriteLine("main " + id.Value);
await waiter;
