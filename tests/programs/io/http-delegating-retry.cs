using System.Net;
using var client = new HttpClient(new Retry { InnerHandler = new Flaky() });
Console.WriteLine(await client.GetStringAsync("http://flaky.invalid/"));

class Retry : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        while (true)
        {
            try { var response = await base.SendAsync(request, token); if (response.IsSuccessStatusCode) return response; Console.WriteLine(response.StatusCode); }
            catch (HttpRequestException e) { Console.WriteLine(e.Message); }
            await Task.Delay(5, token);
        }
    }
}
class Flaky : HttpMessageHandler
{
    int calls;
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token) => Task.FromResult(++calls switch
    {
        1 => throw new HttpRequestException("connection reset"),
        2 => new HttpResponseMessage(HttpStatusCode.TooManyRequests),
        _ => new HttpResponseMessage(HttpStatusCode.OK) { Content = new StringContent("call " + calls) },
    });
}
