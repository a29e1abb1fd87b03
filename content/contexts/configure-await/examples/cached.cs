string cached = null;

await RenderAsync("first");
await RenderAsync("second");

async Task RenderAsync(string page)
{
    string font = await LoadFontAsync().ConfigureAwait(false);
    Console.WriteLine($"The {page} page is set in {font} on the {Where()}");
}

async Task<string> LoadFontAsync()
{
    if (cached == null) await Task.Delay(300).ConfigureAwait(false);
    return cached = "serif";
}

static string Where() => Thread.CurrentThread.IsThreadPoolThread ? "pool" : "UI thread";
