var release = new TaskCompletionSource();
Task<Task<int>> outer = Task.Factory.StartNew(async () => { await release.Task; return 5; });
Task<int> unwrapped = Task.Run(async () => { await release.Task; return 6; });
Task<int> inner = await outer;
Console.WriteLine($"{outer.Status} {inner.Status} {unwrapped.Status} {outer.Unwrap().Status}");
release.SetResult();
Console.WriteLine(await await outer + await outer.Unwrap() + await unwrapped);
Task<Task> failing = Task.Factory.StartNew(async () => { await Task.Yield(); throw new Exception("inner"); });
await failing;
try { await failing.Unwrap(); } catch (Exception e) { Console.WriteLine($"{failing.Status} {e.Message}"); }
