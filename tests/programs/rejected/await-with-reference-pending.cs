static class Program
{
    static readonly int[] Items = [1];
    static ref int First() => ref Items[0];
    static Task<int> NextAsync() => Task.FromResult(0);
    static void Set(ref int target, int n) => target = n;

    static async Task Store() => First() = await NextAsync();
    static async Task Add() => First() += await NextAsync();
    static async Task Argument() => Set(ref First(), await NextAsync());

    static async Task Main()
    {
        Set(ref Items[0], await NextAsync());
        Set(n: await NextAsync(), target: ref First());
        Console.WriteLine(First() + await NextAsync());
    }
}
