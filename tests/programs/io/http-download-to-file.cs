using var client = new HttpClient(new Bytes());
using (var response = await client.GetAsync("http://files.invalid/big", HttpCompletionOption.ResponseHeadersRead))
await using (Stream body = await response.Content.ReadAsStreamAsync())
await using (FileStream file = File.Create("download.bin"))
{
    await body.CopyToAsync(file);
    Console.WriteLine($"{response.Content.Headers.ContentLength} {file.Length}");
}
using var reader = new StreamReader(await client.GetStreamAsync("http://files.invalid/big"));
Console.WriteLine((await reader.ReadToEndAsync()).Length);

class Bytes : HttpMessageHandler
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token) =>
        Task.FromResult(new HttpResponseMessage { Content = new ByteArrayContent(new byte[3000]) });
}
