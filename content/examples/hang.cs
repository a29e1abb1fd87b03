Console.WriteLine("Loading your profile");
string name = LoadNameAsync().Result;
Console.WriteLine($"Hello, {name}");

async Task<string> LoadNameAsync()
{
    await Task.Delay(300); // stands in for a web request
    return "reader";
}
