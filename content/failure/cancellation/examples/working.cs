using var source = new CancellationTokenSource();
CancellationToken token = source.Token;

Task returns = Task.Run(() => Compress(quietly: true), token);
Task throws = Task.Run(() => Compress(quietly: false), token);
Task noToken = Task.Run(() => Compress(quietly: false));
Thread.Sleep(500);
source.Cancel();

try { await Task.WhenAll(returns, throws, noToken); }
catch (OperationCanceledException) { }
Console.WriteLine($"Returns: {returns.Status}");
Console.WriteLine($"Throws: {throws.Status}");
Console.WriteLine($"Throws, and Task.Run had no token: {noToken.Status}");

void Compress(bool quietly)
{
    for (int block = 1; block <= 10; block++)
    {
        if (quietly && token.IsCancellationRequested) return;
        if (!quietly) token.ThrowIfCancellationRequested();
        Thread.Sleep(400); // stands in for the work
    }
}
