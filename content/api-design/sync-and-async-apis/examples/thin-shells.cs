File.WriteAllLines("prices.txt", ["# per month", "basic = 9", "pro = 24"]);

Console.WriteLine(PriceList.Load("prices.txt")["pro"]);
Console.WriteLine((await PriceList.LoadAsync("prices.txt"))["pro"]);

static class PriceList
{
    public static Dictionary<string, int> Load(string path) =>
        Parse(File.ReadAllLines(path));

    public static async Task<Dictionary<string, int>> LoadAsync(string path) =>
        Parse(await File.ReadAllLinesAsync(path).ConfigureAwait(false));

    private static Dictionary<string, int> Parse(string[] lines) => lines
        .Where(line => !line.StartsWith('#'))
        .Select(line => line.Split('='))
        .ToDictionary(pair => pair[0].Trim(), pair => int.Parse(pair[1]));
}
