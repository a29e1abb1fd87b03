using var user = new CancellationTokenSource(1900); // presses Cancel at 1,900 ms
try
{
    await UploadAsync("mail", 400, user.Token);
    await UploadAsync("photos", 5000, user.Token);
    await UploadAsync("videos", 5000, user.Token);
    await UploadAsync("notes", 400, user.Token);
}
catch (OperationCanceledException)
{
    Console.WriteLine("Stopped by the user");
}

async Task UploadAsync(string name, int ms, CancellationToken token)
{
    using var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
    limit.CancelAfter(1000);
    try
    {
        await Task.Delay(ms, limit.Token);
        Console.WriteLine($"{name}: uploaded");
    }
    catch (OperationCanceledException) when (!token.IsCancellationRequested)
    {
        Console.WriteLine($"{name}: too slow, skipped");
    }
}
