Task<int> CountAsync() => Task.FromResult(1);
Console.WriteLine(CountAsync() + 1);
