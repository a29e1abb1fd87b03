Task saving = null;

Task save = saving = SaveAsync();
await save;
Console.WriteLine(saving == null ? "Status: idle" : "Status: saving");

async Task SaveAsync()
{
    await Task.Yield();
    Console.WriteLine("Saved");
    saving = null;
}
