int[][] pages = [[6, 4], [-2, 1], [3, 5], [7, 8]];

foreach (int degrees in await ReadLogAsync())
{
    Console.WriteLine($"  {degrees} degrees");
    if (degrees < 0) break;
}

async Task<List<int>> ReadLogAsync()
{
    var all = new List<int>();
    for (int page = 1; page <= pages.Length; page++)
    {
        Console.WriteLine($"Fetching page {page}");
        await Task.Delay(400);
        all.AddRange(pages[page - 1]);
    }
    return all;
}
