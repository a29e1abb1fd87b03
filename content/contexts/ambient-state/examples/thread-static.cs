await Task.WhenAll(
    OpenChartAsync("the doctor", chart: 12, loadMs: 200),
    OpenChartAsync("the nurse", chart: 57, loadMs: 400));

async Task OpenChartAsync(string user, int chart, int loadMs)
{
    Audit.User = user;
    await Task.Delay(loadMs);
    Audit.Log($"opened chart {chart}");
}

static class Audit
{
    [ThreadStatic] public static string User;
    public static void Log(string what) => Console.WriteLine($"{User ?? "nobody"} {what}");
}
