var done = new TaskCompletionSource();
var release = new TaskCompletionSource();
void Measure(Action action) { action(); Console.WriteLine("action returned"); }
async Task MeasureAsync(Func<Task> action) { await action(); Console.WriteLine("function finished"); }
Measure(async () => { await release.Task; Console.WriteLine("void body ends"); done.SetResult(); });
await MeasureAsync(async () => { await Task.Delay(10); Console.WriteLine("task body ends"); });
release.SetResult();
await done.Task;
