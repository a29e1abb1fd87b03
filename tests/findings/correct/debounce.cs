CancellationTokenSource latest = null;
async Task SearchAsync(string text)
{
    latest?.Cancel();
    var token = (latest = new()).Token;
    try { await Task.Delay(100, token); Console.WriteLine(text); } catch (OperationCanceledException) { }
}
_ = SearchAsync("a");
_ = SearchAsync("ab");
await SearchAsync("abc");
