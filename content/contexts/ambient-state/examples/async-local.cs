await Task.WhenAll(
    OpenChartAsync("the doctor", chart: 12, loadMs: 200),
    OpenChartAsync("the nurse", chart: 57, loadMs: 400));

async Task OpenChartAsync(string user, int chart, int loadMs)
{
    Audit.User.Value = user;
    await Task.Delay(loadMs).ConfigureAwait(false);
    await Task.Run(() => Audit.Log($"opened chart {chart}"));
}

static class Audit
{
    public static readonly AsyncLocal<string> User = new();
    public static void Log(string what) => Console.WriteLine($"{User.Value} {what}");
}
