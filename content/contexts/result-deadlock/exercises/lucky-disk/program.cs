File.WriteAllText("theme.txt", "dark");
File.WriteAllText("font.txt", "serif");
File.WriteAllText("zoom.txt", "120%");

Console.WriteLine(LoadAsync().Result);

async Task<string> LoadAsync()
{
    var theme = await File.ReadAllTextAsync("theme.txt").ConfigureAwait(false);
    var font = await File.ReadAllTextAsync("font.txt");
    var zoom = await File.ReadAllTextAsync("zoom.txt").ConfigureAwait(false);
    return $"{theme}, {font}, {zoom}";
}
