Task<bool> ExistsAsync() => Task.FromResult(true);
if (ExistsAsync()) Console.WriteLine("yes");
