using System.Collections.Concurrent;

static async IAsyncEnumerable<int> Count(int to)
{
    try { for (int i = 1; i <= to; i++) { await Task.Delay(20).ConfigureAwait(false); yield return i; } }
    finally { Console.Write("(closed) "); }
}
static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

Show(await Count(9).Where(x => x % 2 == 1).Select(x => x * x).Skip(1).Take(2).ToListAsync());
Show(await Count(3).Select(async (int x, CancellationToken token) => { await Task.Delay(1, token); return -x; }).Concat(AsyncEnumerable.Range(7, 2)).ToArrayAsync());
Show(await Count(5).Chunk(2).SelectMany(chunk => chunk.Take(1)).TakeWhile(x => x < 5).Distinct().ToDictionaryAsync(x => x, x => x + "!"));
Console.WriteLine($"{await Count(3).CountAsync()} {await Count(3).FirstAsync(x => x > 1)} {await Count(3).SumAsync()} {await Count(2).MaxAsync()} {await Count(0).LastOrDefaultAsync()} {await Count(2).AllAsync(x => x > 1)} {await Count(2).AnyAsync()}");
try { await Count(2).SingleAsync(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
try { await AsyncEnumerable.Empty<int>().FirstAsync(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }

var pump = new Pump();
SynchronizationContext.SetSynchronizationContext(pump);
var onPump = Count(1).Select(_ => SynchronizationContext.Current == pump).ToListAsync().AsTask();
while (!onPump.IsCompleted) if (pump.Posts.TryTake(out var post, 20)) post();
Show(onPump.Result);

class Pump : SynchronizationContext
{
    public BlockingCollection<Action> Posts { get; } = new();
    public override void Post(SendOrPostCallback d, object state) => Posts.Add(() => d(state));
}
