using System.Net;
using var client = new HttpClient(new ByPath());
HttpResponseMessage response = await client.GetAsync("http://shop.invalid/404");
Console.WriteLine($"{response.StatusCode} {response.ReasonPhrase} {response.IsSuccessStatusCode} [{await response.Content.ReadAsStringAsync()}]");
try { response.EnsureSuccessStatusCode(); } catch (HttpRequestException e) { Console.WriteLine($"{e.Message} {e.StatusCode}"); }
try { await client.GetStringAsync("http://shop.invalid/503"); } catch (HttpRequestException e) when (e.StatusCode == HttpStatusCode.ServiceUnavailable) { Console.WriteLine(e.Message); }
try { await client.GetAsync("relative"); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }

class ByPath : HttpMessageHandler
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token) =>
        Task.FromResult(new HttpResponseMessage((HttpStatusCode)int.Parse(request.RequestUri!.AbsolutePath[1..])));
}
