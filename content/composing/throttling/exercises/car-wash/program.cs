using var bays = new SemaphoreSlim(2);

foreach (string vehicle in new[] { "red van", "taxi", "white van", "hatchback" })
{
    try { await WashAsync(vehicle); }
    catch (InvalidOperationException) { Console.WriteLine($"The {vehicle} is turned away"); }
}
Console.WriteLine("Closing time");

async Task WashAsync(string vehicle)
{
    await bays.WaitAsync();
    await Task.Delay(200);
    if (vehicle.EndsWith("van")) throw new InvalidOperationException("Too tall");
    Console.WriteLine($"The {vehicle} is clean");
    bays.Release();
}
