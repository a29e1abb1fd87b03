using System.Net;
using System.Net.Http.Headers;
using System.Text;

static async Task Try(Func<Task> action)
{
    try { await action(); Console.WriteLine("ok"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message} <- {e.InnerException?.GetType().Name}: {e.InnerException?.Message}"); }
}

var client = new HttpClient(new Logger { InnerHandler = new Fake() }) { Timeout = TimeSpan.FromMilliseconds(400) };
client.DefaultRequestHeaders.Add("X-Key", "1");
client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", "abc");
client.DefaultRequestHeaders.Accept.Add(new MediaTypeWithQualityHeaderValue("application/json"));
Console.WriteLine(await client.GetStringAsync("http://shop.test/a?x=1"));
Console.WriteLine((await client.GetByteArrayAsync(new Uri("https://shop.test"))).Length);
using (var reader = new StreamReader(await client.GetStreamAsync("http://shop.test/s"))) Console.WriteLine(await reader.ReadToEndAsync());
var response = await client.PostAsync("http://shop.test/404", new StringContent("{}", Encoding.UTF8, "application/json"));
Console.WriteLine($"{response.StatusCode} {(int)response.StatusCode} {response.ReasonPhrase} {response.IsSuccessStatusCode} {response.RequestMessage.Method}");
Console.WriteLine(response.Content.Headers.ContentType + " " + response.Content.Headers.ContentLength + " " + response.Content.Headers.ContentType.MediaType);
Console.WriteLine(response);
Console.WriteLine(response.RequestMessage);
await Try(async () => response.EnsureSuccessStatusCode());
try { await client.GetStringAsync("http://shop.test/503"); } catch (HttpRequestException e) { Console.WriteLine(e.StatusCode + " " + e.Message); }
await Try(() => client.GetAsync("http://shop.test/slow"));
await Try(() => client.GetAsync("http://shop.test/slow", new CancellationTokenSource(20).Token));
await Try(() => client.GetAsync("relative"));
await Try(() => client.GetAsync((string)null));
await Try(async () => client.Timeout = TimeSpan.FromSeconds(1));
await Try(async () => new HttpClient().Timeout = TimeSpan.Zero);
await Try(async () => new HttpClient().BaseAddress = new Uri("a/b", UriKind.Relative));
var request = new HttpRequestMessage(HttpMethod.Put, "http://shop.test/once") { Content = new FormUrlEncodedContent(new Dictionary<string, string> { ["a b"] = "c&d", ["e"] = "é" }) };
await Try(() => client.SendAsync(request));
await Try(() => client.SendAsync(request));
await Try(() => new HttpClient(new Logger()).GetAsync("http://shop.test/"));
response.Dispose();
await Try(() => response.Content.ReadAsStringAsync());
var pending = client.GetStringAsync("http://shop.test/slow");
client.Dispose();
await Try(() => pending);
Console.WriteLine(pending.Status);
await Try(() => client.GetAsync("http://shop.test/"));
var based = new HttpClient(new Fake()) { BaseAddress = new Uri("https://shop.test/api/v1") };
Console.WriteLine(await based.GetStringAsync("items/3"));
Console.WriteLine(await based.GetStringAsync("/root"));
Console.WriteLine(await (await based.DeleteAsync("../up")).Content.ReadAsStringAsync());
Console.WriteLine(based.Timeout);
Console.WriteLine($"[{await new HttpResponseMessage().Content.ReadAsStringAsync()}] {HttpMethod.Get == new HttpMethod("get")}");
foreach (int code in new[] { 200, 201, 202, 204, 301, 302, 304, 400, 401, 403, 404, 405, 408, 409, 418, 422, 429, 500, 501, 502, 503, 504, 299 })
    Console.WriteLine($"{(HttpStatusCode)code} {new HttpResponseMessage((HttpStatusCode)code).ReasonPhrase}");
await Try(async () => new HttpResponseMessage((HttpStatusCode)599).EnsureSuccessStatusCode());
await Try(async () => response.Headers.GetValues("Missing"));

foreach (string text in new[] { "HTTP://Shop.Test:80", "https://a.test:8443/x/../y z/?q=a b#top", "http://a.test/%41?b=%26" })
{
    var uri = new Uri(text);
    Console.WriteLine($"{uri} {uri.AbsoluteUri} {uri.Scheme} {uri.Host} {uri.Port} {uri.Authority} {uri.AbsolutePath} {uri.Query} {uri.Fragment} {uri.PathAndQuery} {string.Join("|", uri.Segments)}");
}
await Try(async () => new Uri("not a url"));
await Try(async () => new Uri(""));
await Try(async () => new Uri("http://"));
await Try(async () => _ = new Uri("a", UriKind.Relative).Host);
Console.WriteLine(Uri.TryCreate("nope", UriKind.Absolute, out _) + " " + Uri.EscapeDataString("a b/é~") + " " + Uri.UnescapeDataString("a%20b") + " " + (new Uri("http://a.test") == new Uri("http://A.test/")));

class Fake : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        string path = request.RequestUri.AbsolutePath;
        await Task.Delay(path == "/slow" ? 5000 : 1, cancellationToken);
        string body = request.Content == null ? "" : await request.Content.ReadAsStringAsync();
        if (body != "") Console.WriteLine(body + " " + request.Content.Headers.ContentType);
        var status = int.TryParse(path[1..], out int code) ? (HttpStatusCode)code : HttpStatusCode.OK;
        return new HttpResponseMessage(status) { Content = new StringContent($"{request.Method} {request.RequestUri} {body}"), RequestMessage = request };
    }
}

class Logger : DelegatingHandler
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        Console.WriteLine($"-> {request.Headers.Authorization} {request.Headers.Accept} {request.Headers.Contains("x-key")}");
        return base.SendAsync(request, cancellationToken);
    }
}
