using System.Runtime.CompilerServices;
await TimeSpan.FromMilliseconds(10);
var (number, text) = await (Task.FromResult(1), Task.Run(() => "two"));
Console.WriteLine(number + text);
Console.WriteLine((await new[] { Task.FromResult(3), Task.FromResult(4) }).Sum());

static class Awaitables
{
    public static TaskAwaiter GetAwaiter(this TimeSpan span) => Task.Delay(span).GetAwaiter();
    public static TaskAwaiter<T[]> GetAwaiter<T>(this IEnumerable<Task<T>> tasks) => Task.WhenAll(tasks).GetAwaiter();
    public static TaskAwaiter<(A, B)> GetAwaiter<A, B>(this (Task<A>, Task<B>) pair)
    {
        async Task<(A, B)> Both() => (await pair.Item1, await pair.Item2);
        return Both().GetAwaiter();
    }
}
