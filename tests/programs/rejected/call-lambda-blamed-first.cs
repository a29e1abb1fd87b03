using var source = new CancellationTokenSource();
await Task.Run(() => { Console.WriteLine("working"); }, source);
await Task.Run(() => 42, source);
await Task.Run(async () => await Task.Yield(), source);
