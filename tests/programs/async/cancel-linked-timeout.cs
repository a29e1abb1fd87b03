static async Task<string> CallAsync(int timeoutMs, CancellationToken caller)
{
    using var linked = CancellationTokenSource.CreateLinkedTokenSource(caller);
    linked.CancelAfter(TimeSpan.FromMilliseconds(timeoutMs));
    try { await Task.Delay(250, linked.Token); return "answered"; }
    catch (OperationCanceledException) when (!caller.IsCancellationRequested) { return "timed out"; }
    catch (OperationCanceledException e) { return "caller gave up, own token: " + (e.CancellationToken == caller); }
}
Console.WriteLine(await CallAsync(20, CancellationToken.None));
Console.WriteLine(await CallAsync(5000, new CancellationTokenSource(20).Token));
Console.WriteLine(await CallAsync(5000, default));
Console.WriteLine(CancellationTokenSource.CreateLinkedTokenSource(default, new CancellationToken(true)).IsCancellationRequested);
