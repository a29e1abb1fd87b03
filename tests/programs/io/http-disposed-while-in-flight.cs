static Task<string> FetchAsync() { using (var client = new HttpClient(new Slow())) return client.GetStringAsync("http://slow.invalid/"); }
try { Console.WriteLine(await FetchAsync()); }
catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }

class Slow : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token) { await Task.Delay(2000, token); return new(); }
}
