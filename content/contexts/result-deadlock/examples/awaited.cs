Console.WriteLine("Opening the window");
string theme = await LoadThemeAsync();
Console.WriteLine($"Theme: {theme}");

async Task<string> LoadThemeAsync()
{
    Console.WriteLine("Reading the settings");
    await Task.Delay(300);
    Console.WriteLine("Settings read");
    return "dark";
}
