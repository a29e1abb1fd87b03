await OpenAsync();
Console.WriteLine($"opened: {Where()}");

async Task OpenAsync()
{
    await ReadAsync("text").ConfigureAwait(false);
    await ReadAsync("styles").ConfigureAwait(false);
}

async Task ReadAsync(string part)
{
    await Task.Delay(200);
    Console.WriteLine($"read {part}: {Where()}");
}

static string Where() => Thread.CurrentThread.IsThreadPoolThread ? "pool" : "UI thread";
