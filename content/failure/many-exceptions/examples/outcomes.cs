string[] places = ["tape", "disk", "branch office"];
foreach (string line in await Task.WhenAll(places.Select(TryCopyAsync)))
    Console.WriteLine(line);

async Task<string> TryCopyAsync(string place)
{
    try
    {
        return $"{place}: {await CopyAsync(place)} files";
    }
    catch (Exception error)
    {
        return $"{place}: FAILED, {error.Message}";
    }
}

async Task<int> CopyAsync(string place)
{
    await Task.Delay(place == "tape" ? 300 : place == "disk" ? 600 : 900);
    if (place == "tape") throw new IOException("it is full");
    if (place == "branch office") throw new TaskCanceledException("it timed out");
    return 812;
}
