var lengths = from arg in args select await Task.FromResult(arg.Length);
