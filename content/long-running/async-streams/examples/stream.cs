int[][] pages = [[6, 4], [-2, 1], [3, 5], [7, 8]];

await foreach (int degrees in ReadLogAsync())
{
    Console.WriteLine($"  {degrees} degrees");
    if (degrees < 0) break;
}

async IAsyncEnumerable<int> ReadLogAsync()
{
    try
    {
        for (int page = 1; page <= pages.Length; page++)
        {
            Console.WriteLine($"Fetching page {page}");
            await Task.Delay(400);
            foreach (int degrees in pages[page - 1]) yield return degrees;
        }
    }
    finally
    {
        Console.WriteLine("Closing the cursor");
    }
}
