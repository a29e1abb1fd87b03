using AwaitLab;

var gate = new object();
int running = 0, most = 0;

await Simulate.Requests(20, 7, () => { Count(+1); Thread.Sleep(450); Count(-1); });
Console.WriteLine($"Blocking: {(most < 10 ? "a handful" : most)} at once");

await Simulate.Requests(20, 7, async () => { Count(+1); await Task.Delay(450); Count(-1); });
Console.WriteLine($"Awaiting: {(most < 10 ? "a handful" : most)} at once");

void Count(int change)
{
    lock (gate) most = Math.Max(most, running += change);
}
