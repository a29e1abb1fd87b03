using System.Net;
using System.Net.Http.Headers;
using System.Text;
using var client = new HttpClient(new Inspecting());
client.DefaultRequestHeaders.Add("X-Trace", "t1");
client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", "demo");
var created = await client.PostAsync("http://shop.invalid/orders", new StringContent("{\"id\":1}", Encoding.UTF8, "application/json"));
Console.WriteLine(created.StatusCode);
var request = new HttpRequestMessage(HttpMethod.Put, "http://shop.invalid/orders/1") { Content = new FormUrlEncodedContent([new("note", "a b")]) };
await client.SendAsync(request);
try { await client.SendAsync(request); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }

class Inspecting : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage r, CancellationToken token)
    {
        Console.WriteLine($"{r.Method} {r.Headers.GetValues("X-Trace").Single()} {r.Headers.Authorization} {r.Content!.Headers.ContentType!.MediaType} {await r.Content.ReadAsStringAsync(token)}");
        return new HttpResponseMessage(HttpStatusCode.Created);
    }
}
