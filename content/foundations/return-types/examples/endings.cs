await Report(CountPagesAsync(null));
await Report(CountPagesAsync(new IOException("disk removed")));
await Report(CountPagesAsync(new OperationCanceledException("user gave up")));

async Task<int> CountPagesAsync(Exception trouble)
{
    await Task.Delay(100);
    if (trouble != null) throw trouble;
    return 3;
}

async Task Report(Task<int> task)
{
    try
    {
        Console.WriteLine($"await gave {await task}");
    }
    catch (Exception error)
    {
        Console.WriteLine($"await threw: {error.Message}");
    }
    string held = task.Exception?.InnerException.Message ?? "none";
    Console.WriteLine($"  status {task.Status}, exception: {held}");
}
