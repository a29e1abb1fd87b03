bool ready = false;
Task warming = WarmUpAsync();

for (int tries = 0; tries < 4 && !ready; tries++)
{
    Console.WriteLine("Not yet");
    Thread.Sleep(250);
}
Console.WriteLine(ready ? "Taking a reading" : "Giving up");

await warming;
Console.WriteLine("The sensor is ready");

async Task WarmUpAsync()
{
    Console.WriteLine("Warming up");
    await Task.Delay(300);
    ready = true;
}
