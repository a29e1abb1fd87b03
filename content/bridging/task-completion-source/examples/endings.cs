await TryAsync(source => source.SetResult(20));
await TryAsync(source => source.SetException(new IOException("too heavy")));
await TryAsync(source => source.SetCanceled());

async Task TryAsync(Action<TaskCompletionSource<int>> finish)
{
    var source = new TaskCompletionSource<int>();
    Console.Write($"{source.Task.Status} -> ");
    finish(source);
    Console.Write($"{source.Task.Status}: ");
    try
    {
        Console.WriteLine($"await gives {await source.Task}");
    }
    catch (Exception error)
    {
        Console.WriteLine($"await throws {error.GetType().Name}");
    }
}
