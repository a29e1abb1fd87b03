var config = new Lazy<Task<int>>(async () => { await Task.Delay(10); return 1; });
await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => config.Value)));
