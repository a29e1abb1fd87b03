using source = new CancellationTokenSource();
