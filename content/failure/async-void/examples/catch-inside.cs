OnScanned("PK-204");
await Task.Delay(1000);
Console.WriteLine("Still running");

async void OnScanned(string parcel)
{
    try
    {
        await RecordAsync(parcel);
    }
    catch (Exception error)
    {
        Console.WriteLine($"Please scan {parcel} again: {error.Message}");
    }
}

// The real work returns a task, so that other code, and tests, can await it.
async Task RecordAsync(string parcel)
{
    await Task.Delay(300);
    throw new TaskCanceledException("the server timed out");
}
