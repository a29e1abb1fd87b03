var user = new AsyncLocal<string>();
Task sweep = null;
await OpenChartAsync("the doctor");
await sweep;

async Task OpenChartAsync(string name)
{
    user.Value = name;
    sweep ??= Task.Run(SweepAsync);
    await Task.Delay(200);
    Console.WriteLine($"{user.Value} signs out");
    user.Value = null;
}

async Task SweepAsync()
{
    for (int round = 1; round <= 2; round++)
    {
        await Task.Delay(500);
        Console.WriteLine($"{user.Value ?? "nobody"} sweeps the cache");
    }
}
