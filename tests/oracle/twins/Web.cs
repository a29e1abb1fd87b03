using System.Net;
using System.Net.Http;
using System.Net.Sockets;
using AwaitLab.Oracle;

namespace AwaitLab;

/// <summary>The twin of src/library/net/scripted-web.ts, under .NET's own `HttpClient`. It opens no socket.</summary>
public class ScriptedHandler : HttpMessageHandler
{
    const int DefaultLatencyMs = 100;

    public TimeSpan PooledConnectionLifetime { get; set; } = Timeout.InfiniteTimeSpan;

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        Uri uri = request.RequestUri;
        var settings = System.Web.HttpUtility.ParseQueryString(uri.Query.Replace("+", "%2B"));
        int Whole(string name, int fallback) => int.TryParse(settings[name], out int value) ? value : fallback;
        Meter meter = Run.Current.Meter;
        meter.CountOperation(1);
        try { await Task.Delay(Math.Max(1, Whole("delay", DefaultLatencyMs)), token).ConfigureAwait(false); }
        finally { meter.CountOperation(-1); }
        if ($".{uri.Host.TrimEnd('.')}".EndsWith(".invalid"))
        {
            var cause = new SocketException((int)SocketError.HostNotFound);
            throw new HttpRequestException($"{cause.Message} ({uri.Host}:{uri.Port})", cause);
        }
        string body = settings["body"] ?? $"Response from {uri.GetLeftPart(UriPartial.Path)}";
        return new((HttpStatusCode)Whole("status", 200)) { Content = new StringContent(body), RequestMessage = request };
    }
}

/// <summary>What a program gets when it says `HttpClient` (twins.ts).</summary>
public class ScriptedClient(HttpMessageHandler handler, bool disposeHandler = true) : HttpClient(handler, disposeHandler)
{
    public ScriptedClient() : this(new ScriptedHandler()) { }
}
