var opened = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
Task gate = SwingAsync();

await opened.Task;
Console.WriteLine("ALARM");

await Task.Delay(375);
await opened.Task;
Console.WriteLine("A latecomer hears of it too");
await gate;

async Task SwingAsync()
{
    await Task.Delay(150);
    Set(true);
    await Task.Delay(200);
    Set(false);
    await Task.Delay(350);
    Set(true);
}

void Set(bool isOpen)
{
    Console.WriteLine(isOpen ? "The gate opens" : "The gate shuts");
    if (isOpen) opened.TrySetResult();
}
