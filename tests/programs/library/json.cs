using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Serialization;

var order = new Order { ID = 7, URLPath = "a<b> \"é\"+\n", Lines = [new("tea", 2, 1.50m)], State = State.Sent, At = new DateTime(2024, 5, 6, 7, 8, 9, 120, DateTimeKind.Utc), Tags = new() { ["x"] = 0.1 } };
string text = JsonSerializer.Serialize(order);
Console.WriteLine(text);
Console.WriteLine(JsonSerializer.Serialize(JsonSerializer.Deserialize<Order>(text)) == text);
var options = new JsonSerializerOptions(JsonSerializerDefaults.Web) { WriteIndented = true, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull, Converters = { new JsonStringEnumConverter() } };
Console.WriteLine(JsonSerializer.Serialize(order, options));
Console.WriteLine(JsonSerializer.Serialize(order, new JsonSerializerOptions { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower }));
Console.WriteLine(JsonSerializer.Serialize(new { ok = true, none = new int[0], any = (object)3L, span = TimeSpan.FromMinutes(90), id = Guid.Empty, raw = new byte[] { 1, 2 }, big = 1e21 }));
Console.WriteLine(JsonSerializer.Deserialize<Line>("""{"item":"jam","COUNT":"3"}""", options));
Console.WriteLine(JsonSerializer.Deserialize<Order>("""{"state":"sent"}""", options).State);
Console.WriteLine(string.Join(",", JsonSerializer.Deserialize<Dictionary<string, object>>("""{"a": [1, 2], "b": "c", "d": true, "e": null}""")));

foreach (string bad in new[] { "", "<html>", "[1]", "{\n \"ID\": \"7\"}", """{"ID": 1.5}""", """{"Lines": [{"Count": null}]}""", """{"Lines": {}}""", """{"At": "soon"}""", """{"Tags": {"a b": []}}""" })
    Show(() => JsonSerializer.Deserialize<Order>(bad));
try { JsonSerializer.Deserialize<Order>("""{"ID": 1,"""); } catch (JsonException) { Console.WriteLine("cut short"); }

using var document = JsonDocument.Parse("""{"users": [{"name": "Ada", "age": 36}], "next": null}""");
JsonElement root = document.RootElement;
foreach (var user in root.GetProperty("users").EnumerateArray())
    Console.WriteLine($"{user.GetProperty("name").GetString()} {user.GetProperty("age").GetInt32()} {user}");
Console.WriteLine(string.Join(" ", root.EnumerateObject().Select(p => $"{p.Name}:{p.Value.ValueKind}")));
Show(() => root.GetProperty("missing"));
Show(() => root.GetInt32());
Show(() => root.GetProperty("next").GetBoolean());
Show(() => JsonDocument.Parse(" oops"));

var stream = new MemoryStream();
await JsonSerializer.SerializeAsync(stream, new[] { 1, 2 });
stream.Position = 0;
Console.WriteLine((await JsonSerializer.DeserializeAsync<IReadOnlyList<int>>(stream)).Sum());
using var client = new HttpClient(new Echo());
var reply = await client.PostAsJsonAsync("http://shop.test/", new Line("oat", 1, 2));
Console.WriteLine(await reply.Content.ReadFromJsonAsync<Line>());
Console.WriteLine(await client.GetFromJsonAsync<Line>("http://shop.test/"));

static void Show(Func<object> read)
{
    try { Console.WriteLine(read()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

enum State { New, Sent }
record Line(string Item, int Count, [property: JsonPropertyName("unit_price")] decimal Price);

class Order
{
    public int ID { get; set; }
    public string URLPath { get; init; }
    public List<Line> Lines { get; set; }
    public State State { get; set; }
    public DateTime At { get; set; }
    public int? Rank { get; set; }
    public Dictionary<string, double> Tags { get; set; }
    public int Size => Lines?.Count ?? 0;
    [JsonIgnore] public string Secret { get; set; } = "s";
}

class Echo : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        string body = request.Content == null ? """{"item":"rye"}""" : await request.Content.ReadAsStringAsync(token);
        Console.WriteLine($"{request.Content?.Headers.ContentType} {body}");
        return new HttpResponseMessage(HttpStatusCode.OK) { Content = new StringContent(body) };
    }
}
