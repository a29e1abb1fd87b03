using var rain = new System.Timers.Timer(100) { AutoReset = false };
rain.Elapsed += (sender, e) =>
{
    Console.WriteLine("Reading the rain gauge");
    throw new IOException("No reply");
};
rain.Start();
await Task.Delay(600);
Console.WriteLine("Survived the rain gauge");

using var wind = new System.Timers.Timer(100) { AutoReset = false };
wind.Elapsed += async (sender, e) =>
{
    Console.WriteLine("Reading the wind vane");
    await Task.Delay(100);
    throw new IOException("No reply");
};
wind.Start();
await Task.Delay(1500);
Console.WriteLine("Survived the wind vane");
