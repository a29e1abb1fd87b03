Task<int> CountAsync() { return 1; }
await CountAsync();
