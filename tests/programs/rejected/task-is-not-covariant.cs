Task<IEnumerable<int>> LoadAsync() => Task.FromResult(new List<int>());
await LoadAsync();
