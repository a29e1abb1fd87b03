var cts = new CancellationTokenSource();
cts.IsCancellationRequested = true;
