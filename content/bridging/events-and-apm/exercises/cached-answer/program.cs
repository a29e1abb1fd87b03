var finder = new TownFinder();
Console.WriteLine($"first: {await FindAsync("LS1")}");
Task<string> other = FindAsync("DE1");
Task<string> again = FindAsync("LS1");
Console.WriteLine($"other: {await other}");
Console.WriteLine($"again: {await again}");

Task<string> FindAsync(string postcode)
{
    var source = new TaskCompletionSource<string>();
    finder.Find(postcode);
    finder.Found += town => source.TrySetResult(town);
    return source.Task;
}

class TownFinder
{
    readonly HashSet<string> seen = new();
    public event Action<string> Found;

    public async void Find(string postcode)
    {
        if (seen.Add(postcode)) await Task.Delay(200);
        Found?.Invoke(postcode == "LS1" ? "Leeds" : "Derby");
    }
}
