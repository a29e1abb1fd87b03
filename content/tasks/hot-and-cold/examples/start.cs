Task import = ImportAsync();
TryToStart(import);

Task scan = Task.Run(() => Thread.Sleep(300));
TryToStart(scan);

await import;
await scan;
TryToStart(import);

void TryToStart(Task task)
{
    try { task.Start(); }
    catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
}

async Task ImportAsync()
{
    Console.WriteLine("Importing");
    await Task.Delay(500);
}
