// fails: Passes the correct code, without sleeping
using Xunit;

public class ArchiverTests : IStorage
{
    private Task copy = Task.CompletedTask, delete = Task.CompletedTask;
    private bool deleted;

    Task IStorage.CopyToColdAsync(string file) => copy;

    Task IStorage.DeleteAsync(string file)
    {
        deleted = true;
        return delete;
    }

    [Fact]
    public async Task EndlessCopy()
    {
        copy = new TaskCompletionSource().Task;
        await new Archiver(this).MoveAsync("a");
        Assert.False(deleted);
    }

    [Fact]
    public void EndlessDeletion()
    {
        delete = new TaskCompletionSource().Task;
        Assert.False(new Archiver(this).MoveAsync("a").IsCompleted);
    }

    [Fact]
    public async Task FailedCopy()
    {
        copy = Task.FromException(new IOException());
        await Assert.ThrowsAsync<IOException>(() => new Archiver(this).MoveAsync("a"));
        Assert.False(deleted);
    }
}
