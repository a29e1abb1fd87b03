using AwaitLab;

Report("One search", await Simulate.Requests(1, apartMs: 0, HandleAsync));
Report("The slowest of 24", await Simulate.Requests(24, apartMs: 7, HandleAsync));

void Report(string what, RequestResult[] results) => Console.WriteLine(
    $"{what}: {(results.Max(r => r.LatencyMs) < 900 ? "half a second" : "far longer")}");

async Task<string> HandleAsync()
{
    int hits = await CountHitsAsync();
    return $"{hits} results";
}

async Task<int> CountHitsAsync()
{
    await Task.Delay(500); // stands in for an asynchronous query
    return 42;
}
