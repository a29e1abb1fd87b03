IHandler<string, int> handler = new Logging(new Measuring());
Console.WriteLine(await handler.HandleAsync("hello"));
Console.WriteLine(await handler.TwiceAsync("hi"));

interface IHandler<TIn, TOut>
{
    Task<TOut> HandleAsync(TIn input, CancellationToken token = default);
    async Task<(TOut, TOut)> TwiceAsync(TIn input) => (await HandleAsync(input), await HandleAsync(input));
}
class Measuring : IHandler<string, int> { public virtual Task<int> HandleAsync(string input, CancellationToken token) => Task.FromResult(input.Length); }
class Logging(Measuring inner) : Measuring
{
    public override async Task<int> HandleAsync(string input, CancellationToken token)
    {
        await Task.Delay(1, token);
        Console.WriteLine("handling " + input);
        return await base.HandleAsync(input, token) + await inner.HandleAsync(input, token);
    }
}
