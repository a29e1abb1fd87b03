using var stop = new CancellationTokenSource();
List<Task<string>> asks = [Ask("east", 900), Ask("west", 500), Ask("broken", 100)];
string timetable = null;

while (timetable == null && asks.Count > 0)
{
    Task<string> finished = await Task.WhenAny(asks);
    asks.Remove(finished);
    try { timetable = await finished; }
    catch (HttpRequestException) { Console.WriteLine("One server is out"); }
}
stop.Cancel();
Console.WriteLine(timetable ?? "No timetable");
await Task.Delay(1000); // time enough for any other reply

async Task<string> Ask(string server, int ms)
{
    await Task.Delay(ms, stop.Token);
    Console.WriteLine($"  {server} replies");
    if (server == "broken") throw new HttpRequestException("503");
    return $"Timetable from {server}";
}
