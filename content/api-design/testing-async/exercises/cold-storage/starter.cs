using Xunit;

public class ArchiverTests
{
    private readonly FakeStorage storage = new();

    [Fact]
    public async Task CopiesThenDeletes()
    {
        await new Archiver(storage).MoveAsync("1998.zip");

        Assert.Equal("copy 1998.zip;delete 1998.zip;", storage.Log);
    }
}

class FakeStorage : IStorage
{
    public string Log = "";

    public Task CopyToColdAsync(string file)
    {
        Log += $"copy {file};";
        return Task.CompletedTask;
    }

    public Task DeleteAsync(string file)
    {
        Log += $"delete {file};";
        return Task.CompletedTask;
    }
}
