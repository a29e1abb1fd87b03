Task canceled = Task.FromCanceled(new CancellationToken(true)), faulted = Task.FromException(new IOException("io"));
async Task Report(Task task)
{
    try { await task; } catch (Exception e) { Console.WriteLine($"{task.Status} {e.GetType().Name} {task.Exception?.InnerExceptions.Count}"); }
}
await Report(Task.WhenAll(canceled, Task.CompletedTask));
await Report(Task.WhenAll(canceled, faulted));
await Report(Task.WhenAll(Task.WhenAll(faulted, Task.FromException(new Exception())), Task.FromException(new Exception())));
async Task Wrapped() => await Task.WhenAll(faulted, Task.FromException(new Exception()));
await Report(Wrapped());
