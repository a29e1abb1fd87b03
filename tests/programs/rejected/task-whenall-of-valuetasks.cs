ValueTask<int> CountAsync() => new(1);
await Task.WhenAll(CountAsync(), CountAsync());
