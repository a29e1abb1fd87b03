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
    public async Task SlowCopy()
    {
        copy = Task.Delay(100);
        Task moving = new Archiver(this).MoveAsync("a");
        await Task.Delay(50);
        Assert.False(deleted);
        await moving;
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
