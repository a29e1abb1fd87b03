var source = new TaskCompletionSource<int>();
using var cts = new CancellationTokenSource();
for (int i = 0; i < 3; i++) { int n = i; _ = source.Task.ContinueWith(t => Console.WriteLine($"inline {n}"), TaskContinuationOptions.ExecuteSynchronously); }
Task eager = source.Task.ContinueWith(_ => Console.WriteLine("never"), cts.Token);
Task lazy = source.Task.ContinueWith(_ => Console.WriteLine("never"), cts.Token, TaskContinuationOptions.LazyCancellation, TaskScheduler.Default);
cts.Cancel();
Console.WriteLine($"{eager.Status} {lazy.Status}");
source.SetResult(1);
await Task.WhenAny(lazy);
Console.WriteLine(lazy.Status);
