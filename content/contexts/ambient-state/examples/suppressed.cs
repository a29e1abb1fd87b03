var user = new AsyncLocal<string> { Value = "the doctor" };

Task sweep;
using (ExecutionContext.SuppressFlow())
    sweep = Task.Run(SweepAsync);

await sweep;
Console.WriteLine($"{user.Value} is still signed in");

async Task SweepAsync()
{
    await Task.Delay(500);
    Console.WriteLine($"{user.Value ?? "nobody"} sweeps the cache");
}
