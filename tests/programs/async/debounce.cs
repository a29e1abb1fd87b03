CancellationTokenSource? latest = null;
async Task SearchAsync(string text)
{
    var mine = new CancellationTokenSource();
    Interlocked.Exchange(ref latest, mine)?.Cancel();
    try { await Task.Delay(250, mine.Token); } catch (TaskCanceledException) { return; }
    Console.WriteLine("searching " + text);
}
var searches = new List<Task>();
foreach (string text in new[] { "a", "aw", "await" }) { searches.Add(SearchAsync(text)); await Task.Delay(10); }
await Task.WhenAll(searches);
Console.WriteLine(searches.All(search => search.IsCompletedSuccessfully));
