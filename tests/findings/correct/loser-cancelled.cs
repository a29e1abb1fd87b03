using var stop = new CancellationTokenSource();
var mirrors = new[] { FetchAsync(10, stop.Token), FetchAsync(500, stop.Token) };
Console.WriteLine(await await Task.WhenAny(mirrors));
stop.Cancel();
async Task<int> FetchAsync(int ms, CancellationToken token) { await Task.Delay(ms, token); return ms; }
