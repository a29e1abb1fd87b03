async Task CountAsync() { await Task.Delay(1); return 1; }
await CountAsync();
