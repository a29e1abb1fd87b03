Func<string, Task>? saved = null;
var slow = new TaskCompletionSource();
saved += async name => { await slow.Task; Console.WriteLine("slow handler " + name); };
saved += async name => { await Task.Delay(5); Console.WriteLine("quick handler " + name); };
await saved("a");
Console.WriteLine("only the last handler was awaited");
slow.SetResult();
foreach (var handler in saved.GetInvocationList().Cast<Func<string, Task>>()) await handler("b");
