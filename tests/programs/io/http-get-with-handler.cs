using var client = new HttpClient(new Echo()) { BaseAddress = new Uri("https://shop.invalid/api/") };
Console.WriteLine(await client.GetStringAsync("items?id=7"));
using HttpResponseMessage response = await client.GetAsync("/root");
Console.WriteLine($"{response.StatusCode} {(int)response.StatusCode} {response.ReasonPhrase} {response.IsSuccessStatusCode} {response.Content.Headers.ContentType} {response.Content.Headers.ContentLength}");
Console.WriteLine((await client.GetByteArrayAsync("x")).Length);

class Echo : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        await Task.Delay(10, token);
        return new HttpResponseMessage { Content = new StringContent($"{request.Method} {request.RequestUri}") };
    }
}
