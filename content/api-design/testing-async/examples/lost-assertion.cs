using AwaitLab;
using Xunit;

foreach (TestResult result in await TestRunner.RunAsync())
    Console.WriteLine($"{result.Name}: {(result.Passed ? "passed" : "failed")}");

public class BlankArticleTests
{
    static Task PublishAsync(string article) => Task.Delay(200); // accepts anything

    [Fact]
    public void InAContinuation() =>
        PublishAsync("").ContinueWith(publishing => Assert.True(publishing.IsFaulted));

    [Fact]
    public async Task NotAwaited()
    {
        Assert.ThrowsAsync<ArgumentException>(() => PublishAsync(""));
    }

    [Fact]
    public async Task Awaited()
    {
        await Assert.ThrowsAsync<ArgumentException>(() => PublishAsync(""));
    }
}
