var two = new ParallelOptions { MaxDegreeOfParallelism = 2 };
bool[] asked = new bool[5];
try
{
    await Parallel.ForEachAsync(Enumerable.Range(1, 4), two, async (tile, token) =>
    {
        asked[tile] = true;
        await Task.Delay(tile == 2 ? 300 : 1200, token);
        if (tile == 2) throw new HttpRequestException("Tile 2 is missing");
        Console.WriteLine($"{tile} arrives");
    });
}
catch (HttpRequestException error)
{
    Console.WriteLine(error.Message);
}
Console.WriteLine($"Asked for: {string.Join(", ", Enumerable.Range(1, 4).Where(tile => asked[tile]))}");
