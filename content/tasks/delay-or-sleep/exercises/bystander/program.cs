var stirrers = new List<Task>();
for (int i = 0; i < 4; i++)
    stirrers.Add(Task.Run(() => Thread.Sleep(450)));

Task alarm = RingAsync();

Thread.Sleep(250);
Console.WriteLine("250 ms: the main thread wakes");
Thread.Sleep(500);
Console.WriteLine("750 ms: the main thread wakes again");

await alarm;
foreach (Task stirrer in stirrers) await stirrer;

async Task RingAsync()
{
    Console.WriteLine("The alarm is set for 100 ms");
    await Task.Delay(100);
    Console.WriteLine("The alarm rings");
}
