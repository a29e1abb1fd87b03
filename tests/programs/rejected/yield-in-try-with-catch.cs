async IAsyncEnumerable<int> ReadAsync() { try { yield return await Task.FromResult(1); } catch (IOException) { } }
await foreach (int n in ReadAsync()) Console.WriteLine(n);
