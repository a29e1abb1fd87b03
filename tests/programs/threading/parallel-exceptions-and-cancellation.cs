try { Parallel.For(0, 10, i => { if (i == 4) throw new IOException("item 4"); }); }
catch (AggregateException e) { Console.WriteLine(e.Message); }
try { Parallel.Invoke(() => throw new Exception("a"), () => throw new Exception("b")); }
catch (AggregateException e) { Console.WriteLine(string.Join(",", e.InnerExceptions.Select(x => x.Message).Order())); }
using var cts = new CancellationTokenSource();
try { Parallel.ForEach(Enumerable.Range(0, 100), new ParallelOptions { CancellationToken = cts.Token }, n => { if (n == 2) cts.Cancel(); }); }
catch (OperationCanceledException e) { Console.WriteLine(e.GetType().Name); }
