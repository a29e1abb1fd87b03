using var source = new CancellationTokenSource()
source.Cancel();
