var client = new HttpClient(new Silent()) { Timeout = TimeSpan.FromMilliseconds(300) };
try { await client.GetAsync("http://slow.invalid/"); }
catch (TaskCanceledException e) { Console.WriteLine($"{e.Message} {e.InnerException?.GetType().Name}"); }
using var cts = new CancellationTokenSource(10);
try { await client.GetStringAsync("http://slow.invalid/", cts.Token); }
catch (OperationCanceledException e) { Console.WriteLine($"{e.GetType().Name} {e.CancellationToken == cts.Token} {e.InnerException is TimeoutException}"); }
try { client.Timeout = TimeSpan.FromSeconds(1); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
client.Dispose();
try { await client.GetAsync("http://slow.invalid/"); } catch (ObjectDisposedException e) { Console.WriteLine(e.ObjectName); }

class Silent : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token) { await Task.Delay(Timeout.Infinite, token); return new(); }
}
