using var cancel = new CancellationTokenSource(1000);
foreach (string item in new[] { "letter", "anvil", "parcel" })
{
    try
    {
        Console.WriteLine($"{item}: {await WeighAsync(item, cancel.Token)} g");
    }
    catch (Exception error)
    {
        Console.WriteLine($"{item}: {error.Message}");
    }
}
await Task.Delay(500); // long enough for a late reply

async Task<int> WeighAsync(string item, CancellationToken token)
{
    var source = new TaskCompletionSource<int>(
        TaskCreationOptions.RunContinuationsAsynchronously);
    Weigh(item, g => source.TrySetResult(g), e => source.TrySetException(e));
    using var registration = token.Register(() =>
    {
        source.TrySetCanceled(token);
        Stop();
    });
    return await source.Task;
}

void Stop() => Console.WriteLine("  stopping the scale");

async void Weigh(string item, Action<int> done, Action<Exception> failed)
{
    await Task.Delay(400);
    if (item == "anvil") failed(new IOException("too heavy"));
    else done(20);
}
