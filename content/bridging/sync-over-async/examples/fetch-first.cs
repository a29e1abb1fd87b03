List<string> shops = ["Riverside", "Mill", "Market"];

int[] minutes = await Task.WhenAll(shops.Select(MinutesAwayAsync));
var away = shops.Zip(minutes).ToDictionary(pair => pair.First, pair => pair.Second);

shops.Sort((a, b) => away[a].CompareTo(away[b]));
Console.WriteLine(string.Join(", ", shops));

async Task<int> MinutesAwayAsync(string shop)
{
    await Task.Delay(300);
    return shop.Length;
}
