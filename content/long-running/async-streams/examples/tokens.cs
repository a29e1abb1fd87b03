using System.Runtime.CompilerServices;

await ReadAsync(Plain());
await ReadAsync(Marked());

async Task ReadAsync(IAsyncEnumerable<string> stream)
{
    using var limit = new CancellationTokenSource(500);
    try
    {
        await foreach (string line in stream.WithCancellation(limit.Token))
            Console.WriteLine(line);
    }
    catch (OperationCanceledException) { Console.WriteLine("Gave up in time"); }
}

async IAsyncEnumerable<string> Plain(CancellationToken token = default)
{
    await Task.Delay(1500, token);
    yield return "Plain: a reading, a second after the limit";
}

async IAsyncEnumerable<string> Marked(
    [EnumeratorCancellation] CancellationToken token = default)
{
    await Task.Delay(1500, token);
    yield return "Marked: a reading, a second after the limit";
}
