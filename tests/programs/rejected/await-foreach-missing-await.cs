async IAsyncEnumerable<int> CountAsync() { await Task.Yield(); yield return 1; }
foreach (int n in CountAsync()) Console.WriteLine(n);
