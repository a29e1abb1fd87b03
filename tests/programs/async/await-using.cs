static async Task<int> UseAsync()
{
    await using var first = new Resource("first");
    using var second = new Resource("second");
    await using Resource? nothing = null;
    await using (new Resource("block").ConfigureAwait(false)) Console.WriteLine("inside");
    await using var pattern = new PatternOnly();
    return 1;
}
Console.WriteLine(await UseAsync());

class Resource(string name) : IAsyncDisposable, IDisposable
{
    public async ValueTask DisposeAsync() { await Task.Delay(5); Console.WriteLine("async dispose " + name); }
    public void Dispose() => Console.WriteLine("dispose " + name);
}
class PatternOnly { public async Task DisposeAsync() { await Task.Yield(); Console.WriteLine("by pattern"); } }
