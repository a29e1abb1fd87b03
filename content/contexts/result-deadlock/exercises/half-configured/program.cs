bool licensed = IsLicensedAsync().GetAwaiter().GetResult();
Console.WriteLine(licensed ? "Welcome" : "Trial mode");

async Task<bool> IsLicensedAsync()
{
    string key = await ReadKeyAsync().ConfigureAwait(false);
    return key.StartsWith("PRO");
}

async Task<string> ReadKeyAsync()
{
    await Task.Delay(50);
    return "PRO-2291";
}
