static class Program
{
    static readonly int[] Items = [1];
    static Span<int> View() => Items;
    static Task<int> NextAsync() => Task.FromResult(0);
    static void Use(Span<int> span, int n) { }
    static void UseLate(int n, Span<int> span) { }

    static async Task<bool> ArrayAsReceiver() => Items.Contains(await NextAsync());
    static async Task Argument() => Use(View(), 1 + await NextAsync());
    static async Task Receiver() => View().Fill(await NextAsync());
    static async Task<int> Index() => View()[await NextAsync()];
    static async Task Store() => View()[0] = await NextAsync();
    static async Task Add() => View()[0] += await NextAsync();
    static async Task<Sum> Constructor() => new Sum(View(), await NextAsync());

    static async Task Local()
    {
        Span<int> span = Items;
        span[0] = await NextAsync();
    }

    static async Task Main()
    {
        UseLate(await NextAsync(), View());
        Use(n: await NextAsync(), span: View());
        Console.WriteLine(View().Length + await NextAsync());
        Console.WriteLine(View()[0] + await NextAsync());
        Console.WriteLine(Items.ToList().Contains(await NextAsync()));
        Console.WriteLine(string.Join(",", await NextAsync(), await NextAsync()));
    }
}

class Sum(Span<int> span, int n)
{
    public int Value { get; } = span.Length + n;
}
