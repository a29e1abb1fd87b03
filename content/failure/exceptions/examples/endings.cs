await Inspect(PayAsync(null));
await Inspect(PayAsync(new IOException("line dropped")));
await Inspect(PayAsync(new OperationCanceledException("customer left")));

async Task<string> PayAsync(Exception trouble)
{
    await Task.Delay(100);
    return trouble == null ? "approved" : throw trouble;
}

async Task Inspect(Task<string> task)
{
    try { Console.WriteLine($"await gave: {await task}"); }
    catch (Exception error) { Console.WriteLine($"await threw: {error.Message}"); }

    Console.WriteLine($"  IsFaulted {task.IsFaulted}, IsCanceled {task.IsCanceled}");
    Console.WriteLine($"  Exception: {task.Exception?.Message ?? "null"}");
    if (task.Exception != null)
        Console.WriteLine($"  InnerException: {task.Exception.InnerException.Message}");
}
