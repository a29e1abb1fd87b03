static async Task Report(string label, Task task) { await Task.WhenAny(task); Console.WriteLine($"{label}: {task.Status}"); }
static Action CancelAndThrow(CancellationTokenSource cts) => () => { cts.Cancel(); cts.Token.ThrowIfCancellationRequested(); };
CancellationTokenSource a = new(), b = new(), c = new();
await Report("same token", Task.Run(CancelAndThrow(a), a.Token));
await Report("no token", Task.Run(CancelAndThrow(b)));
await Report("other token", Task.Run(CancelAndThrow(new()), c.Token));
await Report("never started", Task.Run(() => Console.WriteLine("never"), a.Token));
await Report("ignores the token", Task.Run(() => c.Cancel(), c.Token));
await Report("async lambda", Task.Run(async () => { await Task.Yield(); throw new OperationCanceledException(); }));
await Report("throw-only lambda", Task.Run(() => throw new OperationCanceledException()));
