var source = new TaskCompletionSource();
async Task<bool> ResumesOnPool() { await source.Task.ConfigureAwait(false); return Thread.CurrentThread.IsThreadPoolThread; }
Task<bool> plain = ResumesOnPool();
source.SetResult();
source = new TaskCompletionSource();
Task<bool> underContext = ResumesOnPool();
SynchronizationContext.SetSynchronizationContext(new Custom());
source.SetResult();
Console.WriteLine($"{plain.Result} {underContext.Result}");

class Custom : SynchronizationContext { }
