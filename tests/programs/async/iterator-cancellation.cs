using System.Runtime.CompilerServices;
static async IAsyncEnumerable<int> TicksAsync([EnumeratorCancellation] CancellationToken token = default)
{
    for (int i = 0; ; i++) { await Task.Delay(5, token); yield return i; }
}
static async Task Consume(string label, Func<CancellationToken, (CancellationToken Argument, CancellationToken With)> choose)
{
    using var cts = new CancellationTokenSource();
    var (argument, with) = choose(cts.Token);
    try { await foreach (int tick in TicksAsync(argument).WithCancellation(with)) { Console.Write(tick); if (tick == 1) cts.Cancel(); } }
    catch (OperationCanceledException e) { Console.WriteLine($" {label} {e.CancellationToken == cts.Token}"); }
}
await Consume("argument", token => (token, default));
await Consume("with", token => (default, token));
await Consume("both", token => (new CancellationTokenSource().Token, token));
