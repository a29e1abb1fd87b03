using Xunit;

public class ArchiverTests
{
    private readonly FakeStorage storage = new();

    [Fact]
    public async Task DeletesOnlyAfterTheCopy()
    {
        // The copy cannot end until this test lets it, so a deletion now is certainly too early.
        Task moving = new Archiver(storage).MoveAsync("1998.zip");
        Assert.Equal("copy 1998.zip;", storage.Log);

        storage.Copy.SetResult();
        storage.Delete.SetResult();
        await moving;
        Assert.Equal("copy 1998.zip;delete 1998.zip;", storage.Log);
    }

    [Fact]
    public async Task FinishesOnlyAfterTheDeletion()
    {
        // Released beforehand, so the call runs straight on to the wait that this test is about.
        storage.Copy.SetResult();
        Task moving = new Archiver(storage).MoveAsync("1998.zip");
        Assert.False(moving.IsCompleted, "It finished during the deletion.");

        storage.Delete.SetResult();
        await moving;
    }

    [Fact]
    public async Task KeepsTheFileIfTheCopyFails()
    {
        storage.Delete.SetResult();
        Task moving = new Archiver(storage).MoveAsync("1998.zip");
        storage.Copy.SetException(new IOException());

        await Assert.ThrowsAsync<IOException>(() => moving);
        Assert.Equal("copy 1998.zip;", storage.Log);
    }
}

class FakeStorage : IStorage
{
    public string Log = "";
    public readonly TaskCompletionSource Copy = new(), Delete = new();

    public Task CopyToColdAsync(string file)
    {
        Log += $"copy {file};";
        return Copy.Task;
    }

    public Task DeleteAsync(string file)
    {
        Log += $"delete {file};";
        return Delete.Task;
    }
}
