using System.Diagnostics;

Console.WriteLine($"Three attempts: {await BookAsync(limit: 3)}");
Console.WriteLine($"No limit: {await BookAsync(limit: int.MaxValue)}");

async Task<string> BookAsync(int limit)
{
    var outage = Stopwatch.StartNew();
    for (int attempt = 1; attempt <= limit; attempt++)
    {
        await Task.Delay(20); // the request
        if (outage.ElapsedMilliseconds > 1000)
            return attempt > 24 ? "booked, after dozens of requests" : "booked";
    }
    return "gave up";
}
