(int Tile, int Ms)[] tiles = [(1, 1200), (2, 300), (3, 200), (4, 500)];

foreach (var batch in tiles.Chunk(2))
    await Task.WhenAll(batch.Select(item => FetchAsync(item.Tile, item.Ms)));

async Task FetchAsync(int tile, int ms)
{
    Console.WriteLine($"asking for {tile}");
    await Task.Delay(ms);
    Console.WriteLine($"  {tile} arrives");
}
