Console.WriteLine($"Theme: {Task.Run(() => LoadThemeAsync()).Result}");
Console.WriteLine($"Font: {LoadFontAsync().Result}");

async Task<string> LoadThemeAsync()
{
    await Task.Delay(300);
    return "dark";
}

async Task<string> LoadFontAsync()
{
    await Task.Delay(300).ConfigureAwait(false);
    return "serif";
}
