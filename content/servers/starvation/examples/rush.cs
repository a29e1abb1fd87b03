using AwaitLab;

RequestResult[] results = await Simulate.Requests(61, apartMs: 3, index =>
{
    if (index < 60) ShowArticle(); // the last request is the health check
});

bool slow = results[60].LatencyMs > 1000;
Console.WriteLine($"The health check takes {(slow ? "over" : "under")} a second");

string ShowArticle()
{
    string text = LoadArticleAsync().Result;
    return $"<p>{text}</p>";
}

async Task<string> LoadArticleAsync()
{
    await Task.Delay(200); // the database
    return "Bridge reopens";
}
