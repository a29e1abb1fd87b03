using var cts = new CancellationTokenSource(20);
Console.WriteLine("waiting");
await Task.Delay(5000, cts.Token);
