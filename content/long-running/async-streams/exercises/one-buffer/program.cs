IAsyncEnumerable<int[]> stops = ReadDoorsAsync();

var seen = new List<string>();
await foreach (int[] doors in stops) seen.Add(Show(doors));
Console.WriteLine($"At once: {string.Join(", ", seen)}");

List<int[]> kept = await stops.ToListAsync();
Console.WriteLine($"Kept: {string.Join(", ", kept.Select(Show))}");

string Show(int[] doors) => $"{doors[0]}+{doors[1]}";

async IAsyncEnumerable<int[]> ReadDoorsAsync()
{
    var buffer = new int[2];
    for (int stop = 1; stop <= 2; stop++)
    {
        await Task.Delay(100);
        buffer[0] = stop * 3;
        buffer[1] = stop;
        yield return buffer;
    }
}
