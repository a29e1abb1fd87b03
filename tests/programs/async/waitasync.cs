var source = new TaskCompletionSource<int>();
try { await source.Task.WaitAsync(TimeSpan.FromMilliseconds(20)); } catch (TimeoutException e) { Console.WriteLine(e.Message); }
using var cts = new CancellationTokenSource();
Task<int> waiting = source.Task.WaitAsync(cts.Token);
cts.Cancel();
try { await waiting; } catch (OperationCanceledException e) { Console.WriteLine($"{e.GetType().Name} {e.CancellationToken == cts.Token} {source.Task.Status}"); }
source.SetResult(4);
Console.WriteLine(await source.Task.WaitAsync(cts.Token));
Console.WriteLine(ReferenceEquals(source.Task, source.Task.WaitAsync(TimeSpan.Zero)));
