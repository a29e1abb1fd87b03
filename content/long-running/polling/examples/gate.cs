bool open = false;
Task gate = SwingAsync();

while (!open) await Task.Delay(500);
Console.WriteLine("ALARM");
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
    open = isOpen;
}
