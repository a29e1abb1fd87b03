// deadlock bridging/sync-over-async
Console.WriteLine(Settings.Name);
static class Settings
{
    public static readonly string Name;
    static int _loads;
    static Settings() { Name = LoadAsync().Result; } // <-
    static async Task<string> LoadAsync() { await Task.Delay(10); _loads++; return "shop"; } // <-
}
