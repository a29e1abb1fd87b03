async IAsyncEnumerable<int> CountAsync() { await Task.Yield(); yield return 1; }
var numbers = await CountAsync();
