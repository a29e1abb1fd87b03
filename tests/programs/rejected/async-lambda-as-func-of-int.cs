Func<int> count = async () => await Task.FromResult(1);
