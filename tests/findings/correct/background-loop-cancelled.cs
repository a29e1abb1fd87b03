var stop = new CancellationTokenSource();
_ = BeatAsync(stop.Token);
Thread.Sleep(250);
stop.Cancel();
async Task BeatAsync(CancellationToken token)
{
    try { while (true) await Task.Delay(100, token); } catch (OperationCanceledException) { }
}
