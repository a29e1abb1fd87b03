using var cts = new CancellationTokenSource();
cts = new CancellationTokenSource();
