using System.Collections.Concurrent;

static void Try(Action action)
{
    try { action(); Console.WriteLine("ok"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
var one = new ParallelOptions { MaxDegreeOfParallelism = 1 };

var squares = new int[100];
Console.WriteLine(Parallel.For(0, 100, i => squares[i] = i * i).IsCompleted + " " + squares.Sum());
long total = 0;
Parallel.For(0L, 1000L, () => 0L, (i, _, sum) => sum + i, sum => Interlocked.Add(ref total, sum));
Parallel.ForEach(new List<int> { 1, 2, 3 }, () => 0, (item, _, sum) => sum + item, sum => Interlocked.Add(ref total, sum));
Parallel.ForEach(Partitioner.Create(0, 100, 30), range => Interlocked.Add(ref total, range.Item2 - range.Item1));
Console.WriteLine(total);
Parallel.ForEach("abc".Select(c => c), one, (c, _, index) => Console.Write($"{index}{c} "));
var broken = Parallel.For(0, 100, (i, state) => { if (i >= 10) state.Break(); });
var stopped = Parallel.For(0, 100, one, (i, state) => { if (i == 2) state.Stop(); Console.Write(state.IsStopped + " "); });
Console.WriteLine($"{broken.IsCompleted} {broken.LowestBreakIteration} {stopped.IsCompleted} {stopped.LowestBreakIteration.HasValue}");
Try(() => Parallel.For(0, 5, one, (i, state) => { state.Stop(); state.Break(); }));
Try(() => Parallel.For(0, 5, one, (i, state) => { state.Break(); state.Stop(); }));
Try(() => Parallel.For(0, 5, one, i => throw new FormatException("at " + i)));
Try(() => Parallel.Invoke(() => throw new Exception("a"), () => Interlocked.Increment(ref total)));
Try(() => Parallel.Invoke(one, () => throw new Exception("a"), () => throw new Exception("b")));
Try(() => Parallel.Invoke(() => { }, null));
Try(() => one.MaxDegreeOfParallelism = 0);
var stop = new CancellationTokenSource();
Try(() => Parallel.For(0, 50, new ParallelOptions { CancellationToken = stop.Token }, i => { stop.Cancel(); stop.Token.ThrowIfCancellationRequested(); }));

int active = 0, peak = 0;
var gate = new object();
await Parallel.ForEachAsync(Enumerable.Range(0, 9), new ParallelOptions { MaxDegreeOfParallelism = 3 }, async (item, token) =>
{
    lock (gate) peak = Math.Max(peak, ++active);
    await Task.Delay(100, token);
    lock (gate) active--;
});
Console.WriteLine(peak);
await Parallel.ForAsync(0, 3, one, async (i, _) => { await Task.Yield(); Console.Write(i); });
await Parallel.ForEachAsync(new[] { "x", "y" }.ToAsyncEnumerable(), one, async (item, _) => { await Task.Delay(1); Console.Write(item); });
Task failing = Parallel.ForEachAsync(new[] { 100, 5000 }, async (ms, token) => { await Task.Delay(ms, token); throw new FormatException("late"); });
try { await failing; } catch (Exception e) { Console.WriteLine($"{e.Message} {failing.Exception.InnerExceptions.Count}"); }
Task canceled = Parallel.ForEachAsync(new[] { 1, 2 }, new CancellationTokenSource(20).Token, async (_, token) => await Task.Delay(5000, token));
try { await canceled; } catch (Exception e) { Console.WriteLine($"{e.GetType().Name} {canceled.Status}"); }
Task own = Parallel.ForEachAsync(new[] { 1 }, (_, _) => throw new OperationCanceledException("own"));
try { await own; } catch (Exception e) { Console.WriteLine($"{e.Message} {own.Status}"); }
