var cts = new CancellationTokenSource();
await Task.Delay(100, cts);
