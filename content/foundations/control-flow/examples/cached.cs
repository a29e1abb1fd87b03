string cached = null;

for (int visit = 1; visit <= 2; visit++)
{
    Task showing = ShowAvatarAsync(visit);
    Console.WriteLine($"Visit {visit}: call returned");
    await showing;
}

async Task ShowAvatarAsync(int visit)
{
    string image = await LoadAsync();
    Console.WriteLine($"Visit {visit}: showing {image}");
}

async Task<string> LoadAsync()
{
    if (cached == null)
    {
        await Task.Delay(400);
        cached = "owl.png";
    }
    return cached;
}
