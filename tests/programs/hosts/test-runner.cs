// run: {"host":"console"}
using AwaitLab;
using Xunit;

foreach (TestResult result in await TestRunner.RunAsync()) Console.WriteLine(result);

public class BasketTests : IDisposable
{
    readonly List<string> items = ["pear"];

    public void Dispose() => Console.WriteLine($"disposed with {items.Count}");

    [Fact]
    public void Adds()
    {
        items.Add("fig");
        Assert.NotEmpty(items);
        Assert.Contains(items, item => item.Length == 3);
        Assert.All(items, item => Assert.NotSame(item, items));
    }

    [Fact]
    public async Task StartsAfresh()
    {
        await Task.Delay(20);
        Assert.StartsWith("pe", Assert.Single(items));
        Assert.EndsWith("x", Assert.IsType<string>(items[0]));
    }

    [Fact]
    public async void CannotBeAwaited() => await Task.Yield();

    [Fact]
    public static async ValueTask Throws()
    {
        await Task.Yield();
        throw new TimeoutException("too slow");
    }

    public void IsNoTest() => Console.WriteLine("never");
}
