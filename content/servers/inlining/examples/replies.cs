using AwaitLab;

var replies = new TaskCompletionSource[4];
for (int i = 0; i < 4; i++) replies[i] = new();

Task<RequestResult[]> load = Simulate.Requests(4, apartMs: 10, async index =>
{
    await replies[index].Task;
    Thread.Sleep(400); // stands in for drawing a chart
});

await Task.Delay(300); // the database

foreach (var reply in replies) reply.SetResult();

int slowest = (await load).Max(result => result.LatencyMs);
Console.WriteLine($"The slowest takes {(slowest > 1500 ? "four charts' time" : "one chart's time")}");
