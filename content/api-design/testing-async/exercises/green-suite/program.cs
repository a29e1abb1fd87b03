using AwaitLab;
using Xunit;

foreach (TestResult result in await TestRunner.RunAsync())
    Console.WriteLine($"{result.Name}: {(result.Passed ? "passed" : "failed")}");

public class GreetingTests
{
    static async Task<string> GreetAsync(Func<Task<string>> fetchName)
    {
        Task<string> name;
        try { name = fetchName(); }
        catch (IOException) { return "Hello"; }
        return $"Hello, {await name}";
    }

    [Fact]
    public async Task Throws() =>
        Assert.Equal("Hello", await GreetAsync(() => throw new IOException()));

    [Fact]
    public async Task Faulted() =>
        Assert.Equal("Hello", await GreetAsync(() => Task.FromException<string>(new IOException())));

    [Fact]
    public async Task FaultsLater()
    {
        var name = new TaskCompletionSource<string>();
        Task<string> greeting = GreetAsync(() => name.Task);
        name.SetException(new IOException());
        Assert.Equal("Hello", await greeting);
    }
}
