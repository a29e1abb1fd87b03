var settings = new SettingsFile();
settings.Save("font");
Task saving = settings.SaveAsync("theme");
settings.Save("zoom");
await saving;

class SettingsFile
{
    private readonly SemaphoreSlim gate = new(1, 1);

    public void Save(string key) => CoreAsync(key, sync: true).GetAwaiter().GetResult();
    public Task SaveAsync(string key) => CoreAsync(key, sync: false);

    private async Task CoreAsync(string key, bool sync)
    {
        await gate.WaitAsync();
        try
        {
            if (sync) Thread.Sleep(150);
            else await Task.Delay(150).ConfigureAwait(false);
            Console.WriteLine($"saved {key}");
        }
        finally { gate.Release(); }
    }
}
