ICache cache = new RemoteCache();
Console.WriteLine(await cache.TryGetAsync("plan", out string plan) ? plan : "none");

interface ICache
{
    Task<bool> TryGetAsync(string key, out string value);
}

class RemoteCache : ICache
{
    public async Task<bool> TryGetAsync(string key, out string value)
    {
        await Task.Delay(100);
        value = "pro";
        return true;
    }
}
