int[] lanes = [1, 2];

var swims = lanes.Select(lane => SwimAsync(lane));
Console.WriteLine("Take your marks");

Task<int[]> race = Task.WhenAll(swims);
Console.WriteLine("The crowd roars");

foreach (int lane in await race)
    Console.WriteLine($"The board shows lane {lane}");

async Task<int> SwimAsync(int lane)
{
    Console.WriteLine($"Lane {lane} dives in");
    await Task.Delay(lane == 1 ? 700 : 400);
    Console.WriteLine($"Lane {lane} touches the wall");
    return lane;
}
