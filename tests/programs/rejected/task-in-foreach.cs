Task<List<int>> LoadAsync() => Task.FromResult(new List<int>());
foreach (int n in LoadAsync()) Console.WriteLine(n);
