using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(2));
try
{
    await WaitForPressureAsync(limit.Token);
    Console.WriteLine("Opening the valve");
}
catch (OperationCanceledException)
{
    Console.WriteLine("No pressure after two seconds");
}

async Task WaitForPressureAsync(CancellationToken token)
{
    for (int pause = 200; !await HasPressureAsync(token); pause *= 2)
    {
        Console.WriteLine($"Asking again in {pause} ms");
        await Task.Delay(pause, token);
    }
}

async Task<bool> HasPressureAsync(CancellationToken token)
{
    await Task.Delay(20, token); // a request to a pump that has failed
    return false;
}
