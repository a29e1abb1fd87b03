var results = new int[4];
await Task.WhenAll(Enumerable.Range(0, 4).Select(i => Task.Run(() => results[i] = i)));
