using AwaitLab;
using Xunit;

foreach (TestResult result in await TestRunner.RunAsync()) Console.WriteLine(result);

public class Publisher(Func<Task> upload, Action announce)
{
    public async Task PublishAsync()
    {
        upload();
        announce();
    }
}

public class PublisherTests
{
    [Fact]
    public async Task AnnouncesAfterTheUpload()
    {
        var log = new List<string>();
        Task Upload() { log.Add("uploaded"); return Task.CompletedTask; }

        await new Publisher(Upload, () => log.Add("announced")).PublishAsync();

        Assert.Equal("uploaded, announced", string.Join(", ", log));
    }
}
