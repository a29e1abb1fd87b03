var cache = new Dictionary<string, string> { ["theme"] = "dark" };

Console.WriteLine($"Theme: {LoadAsync("theme").Result}");
Console.WriteLine($"Font: {LoadAsync("font").Result}");

async Task<string> LoadAsync(string setting)
{
    if (cache.TryGetValue(setting, out string value)) return value;
    await Task.Delay(300);
    return "default";
}
