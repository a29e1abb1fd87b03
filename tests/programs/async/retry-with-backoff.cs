static async Task<T> RetryAsync<T>(Func<int, Task<T>> action, int attempts)
{
    var errors = new List<Exception>();
    for (int attempt = 1; ; attempt++)
    {
        try { return await action(attempt); }
        catch (IOException e) when (attempt < attempts)
        {
            errors.Add(e);
            var pause = TimeSpan.FromMilliseconds(5 * Math.Pow(2, attempt));
            Console.WriteLine($"{e.Message}; waiting {pause.TotalMilliseconds} ms");
            await Task.Delay(pause);
        }
        catch (IOException e) { throw new AggregateException("gave up", [.. errors, e]); }
    }
}
Console.WriteLine(await RetryAsync(async n => { await Task.Yield(); return n < 3 ? throw new IOException($"try {n}") : "ok"; }, 5));
try { await RetryAsync<int>(n => throw new IOException($"try {n}"), 2); } catch (AggregateException e) { Console.WriteLine(e.Message); }
