Task failed = Task.FromException(new Exception("ignored"));
await failed.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
Console.WriteLine($"{failed.Status} pool={Thread.CurrentThread.IsThreadPoolThread}");
await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.None);
Console.WriteLine($"pool={Thread.CurrentThread.IsThreadPoolThread}");
await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
Console.WriteLine($"pool={Thread.CurrentThread.IsThreadPoolThread}");
try { await Task.FromResult(1).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing); }
catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.ParamName); }
