int downloads = 0;

string[] result = null;
await AskTwiceAsync("Keeping the result", async () => result ??= await DownloadAsync());

var task = new Lazy<Task<string[]>>(DownloadAsync);
await AskTwiceAsync("Keeping the task", () => task.Value);

async Task AskTwiceAsync(string version, Func<Task<string[]>> getWords)
{
    downloads = 0;
    Task first = getWords();
    await Task.Delay(100);
    await Task.WhenAll(first, getWords());
    Console.WriteLine($"{version}: {downloads}");
}

async Task<string[]> DownloadAsync()
{
    downloads++;
    await Task.Delay(400);
    return ["colour", "flavour"];
}
