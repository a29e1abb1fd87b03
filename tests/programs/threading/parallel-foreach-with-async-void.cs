var release = new TaskCompletionSource();
using var finished = new CountdownEvent(4);
Parallel.ForEach(new[] { 1, 2, 3, 4 }, async n => { await release.Task; finished.Signal(); });
Console.WriteLine("the loop returned with unfinished bodies: " + finished.CurrentCount);
release.SetResult();
finished.Wait();
