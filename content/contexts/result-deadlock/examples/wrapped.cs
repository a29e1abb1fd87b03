Task<string> loading = LoadThemeAsync();
string theme = Task.Run(async () => await loading).Result;
Console.WriteLine($"Theme: {theme}");

async Task<string> LoadThemeAsync()
{
    Console.WriteLine("Reading the settings");
    await Task.Delay(300);
    return "dark";
}
