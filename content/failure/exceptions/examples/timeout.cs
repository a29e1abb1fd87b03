var http = new HttpClient(new SilentBank()) { Timeout = TimeSpan.FromSeconds(1) };

Task payment = http.GetStringAsync("https://bank.example/pay");
await Task.WhenAny(payment); // waits for it without throwing
Console.WriteLine(payment.IsFaulted ? "Payment failed" : "Shipping the goods");
Console.WriteLine($"The payment's task is {payment.Status}");

try { await payment; }
catch (Exception error) { Console.WriteLine($"await throws {error.GetType().Name}"); }

// Stands in for the network, and never answers.
class SilentBank : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, CancellationToken token)
    {
        await Task.Delay(Timeout.Infinite, token); // ends only if the token is cancelled
        return new HttpResponseMessage();
    }
}
