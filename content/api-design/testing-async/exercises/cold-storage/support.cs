using AwaitLab;

public interface IStorage
{
    Task CopyToColdAsync(string file);
    Task DeleteAsync(string file);
}

public sealed class Archiver(IStorage storage)
{
    public Task MoveAsync(string file) => Version(storage, file);

    // This is the correct version. The checks put broken ones in its place.
    internal static Func<IStorage, string, Task> Version = async (storage, file) =>
    {
        await storage.CopyToColdAsync(file);
        await storage.DeleteAsync(file);
    };
}

static class Demo
{
    static async Task Main()
    {
        foreach (TestResult result in await TestRunner.RunAsync()) Console.WriteLine(result);
    }
}
