bool ready = false;

Task warming = Task.Run(async () =>
{
    await Task.Delay(300);
    ready = true;
});

while (!ready) await Task.Delay(200);
Console.WriteLine("The loop saw the flag");
await warming;
