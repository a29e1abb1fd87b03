async Task<int> CountAsync() { return Task.FromResult(1); }
await CountAsync();
