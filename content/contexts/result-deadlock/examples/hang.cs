Console.WriteLine("Opening the window");
string theme = LoadThemeAsync().Result;
Console.WriteLine($"Theme: {theme}");

async Task<string> LoadThemeAsync()
{
    Console.WriteLine("Reading the settings");
    await Task.Delay(300);
    Console.WriteLine("Settings read");
    return "dark";
}
