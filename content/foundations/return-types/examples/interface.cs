foreach (IStore store in new IStore[] { new DiskStore(), new MemoryStore() })
{
    await store.SaveAsync("thesis.docx");
    Console.WriteLine($"{store.GetType().Name} has it");
}

interface IStore
{
    Task SaveAsync(string file);
}

class DiskStore : IStore
{
    public async Task SaveAsync(string file) => await Task.Delay(200);
}

class MemoryStore : IStore
{
    private readonly List<string> files = new();

    public Task SaveAsync(string file)
    {
        files.Add(file);
        return Task.CompletedTask;
    }
}
