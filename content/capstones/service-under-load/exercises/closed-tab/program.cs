var lookUps = new Dictionary<string, Task<int>>();
using var tab = new CancellationTokenSource(200); // the first customer leaves at 200 ms

Task<string> first = QuoteAsync(tab.Token);
Task<string> neighbour = QuoteAsync(CancellationToken.None);
Console.WriteLine($"First: {await first}");
Console.WriteLine($"Neighbour: {await neighbour}");
await Task.Delay(800);
Console.WriteLine($"Later: {await QuoteAsync(CancellationToken.None)}");

async Task<string> QuoteAsync(CancellationToken token)
{
    try { return $"{await GetSurchargeAsync("Docks", token)}"; }
    catch (OperationCanceledException) { return "cancelled"; }
}

Task<int> GetSurchargeAsync(string district, CancellationToken token)
{
    lock (lookUps)
    {
        if (!lookUps.TryGetValue(district, out var lookUp) || lookUp.IsFaulted)
            lookUps[district] = lookUp = LookUpAsync(token);
        return lookUp;
    }
}

async Task<int> LookUpAsync(CancellationToken token)
{
    await Task.Delay(600, token); // the bureau
    return 10;
}
