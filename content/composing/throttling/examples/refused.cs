var maps = new MapService();
string[] tiles = await Task.WhenAll(Enumerable.Range(1, 5).Select(maps.GetTileAsync));
foreach (string tile in tiles) Console.WriteLine(tile);

class MapService
{
    private int open;

    public async Task<string> GetTileAsync(int tile)
    {
        bool tooMany = Interlocked.Increment(ref open) > 2;
        await Task.Delay(200 + 100 * tile);
        Interlocked.Decrement(ref open);
        return tooMany ? "429 Too Many Requests" : $"Tile {tile}";
    }
}
