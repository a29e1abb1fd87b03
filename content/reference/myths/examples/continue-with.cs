Console.WriteLine($"The title is {GetTitle()}");
await Task.Delay(600);

string GetTitle()
{
    string title = "missing";
    FetchAsync().ContinueWith(fetch => title = fetch.Result);
    return title;
}

async Task<string> FetchAsync()
{
    await Task.Delay(300);
    Console.WriteLine("The title arrives");
    return "Tide tables";
}
