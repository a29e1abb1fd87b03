await ReportAsync("A failed copy, read with Result", CopyAsync(fail: true)
    .ContinueWith(copy => Console.WriteLine($"Copied {copy.Result} photos")));

await ReportAsync("A good copy, with an error handler", CopyAsync(fail: false)
    .ContinueWith(copy => Console.WriteLine("The copy failed"),
        TaskContinuationOptions.OnlyOnFaulted));

async Task ReportAsync(string name, Task chain)
{
    try { await chain; }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}"); }
}

async Task<int> CopyAsync(bool fail)
{
    await Task.Delay(200);
    return fail ? throw new IOException("The disk is full") : 412;
}
