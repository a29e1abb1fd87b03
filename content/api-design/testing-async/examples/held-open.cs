using AwaitLab;
using Xunit;

foreach (TestResult result in await TestRunner.RunAsync()) Console.WriteLine(result);

public class Publisher(Func<Task> upload, Action announce)
{
    public async Task PublishAsync()
    {
        upload(); // add the await, and run it again
        announce();
    }
}

public class PublisherTests
{
    [Fact]
    public async Task AnnouncesAfterTheUpload()
    {
        var upload = new TaskCompletionSource();
        bool announced = false;

        Task publishing = new Publisher(() => upload.Task, () => announced = true).PublishAsync();
        Assert.False(announced, "Announced during the upload.");

        upload.SetResult();
        await publishing;
        Assert.True(announced, "Never announced.");
    }
}
