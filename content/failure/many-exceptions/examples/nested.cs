try
{
    BackUpAsync().Wait();
}
catch (AggregateException errors)
{
    Console.WriteLine($"As caught: {TypesIn(errors)}");
    Console.WriteLine($"Flattened: {TypesIn(errors.Flatten())}");
}

async Task BackUpAsync()
{
    Task all = Task.WhenAll(
        CopyAsync(200, new IOException()), CopyAsync(400, new TimeoutException()));
    try { await all; }
    catch when (all.IsFaulted) { throw all.Exception; }
}

async Task CopyAsync(int ms, Exception trouble)
{
    await Task.Delay(ms);
    throw trouble;
}

string TypesIn(AggregateException errors) =>
    string.Join(", ", errors.InnerExceptions.Select(error => error.GetType().Name));
