await using var cts = new CancellationTokenSource();
