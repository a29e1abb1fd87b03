async Task<int> CountAsync() { await Task.Delay(1); return; }
await CountAsync();
