using System.Collections.Concurrent;

static void Try(Action action)
{
    try { action(); Console.WriteLine("ok"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

var map = new ConcurrentDictionary<int, string>();
foreach (int key in new[] { 100, 3, 40, -7, 77, 36, 37, 0 }) map[key] = "v" + key;
Show(map);
Console.WriteLine($"{map.TryAdd(3, "x")} {map.GetOrAdd(3, "y")} {map.GetOrAdd(4, key => "f" + key)} {map.AddOrUpdate(4, "n", (_, old) => old + "!")} {map.AddOrUpdate(5, key => "new", (_, old) => old)}");
Console.WriteLine($"{map.TryUpdate(5, "a", "wrong")} {map.TryUpdate(5, "a", "new")} {map.TryRemove(40, out var removed)} {removed} {map.TryRemove(KeyValuePair.Create(5, "b"))} {map.ContainsKey(40)} {map.Count} {map.IsEmpty}");
Console.WriteLine(map.GetOrAdd(6, key => { map[key] = "inner"; return "outer"; }) + map.GetOrAdd(7, (key, extra) => extra, "!"));
Show(map.Keys);
Try(() => _ = map[999]);
Try(() => ((IDictionary<int, string>)map).Add(3, ""));
Try(() => new ConcurrentDictionary<string, int>().TryAdd(null, 1));
foreach (var pair in map) map.TryRemove(pair.Key, out _);
Console.WriteLine(map.Count);
var ascending = new ConcurrentDictionary<int, int>();
for (int i = 0; i < 200; i++) ascending[i] = i;
Console.WriteLine(ascending.Keys.SequenceEqual(Enumerable.Range(0, 200)));
var sized = new ConcurrentDictionary<int, int>(2, 5);
for (int i = 1; i <= 30; i++) { sized[i * 13] = i; if (i % 5 == 0) Show(sized.Keys); }

var queue = new ConcurrentQueue<int>(new[] { 1, 2 });
queue.Enqueue(3);
foreach (int item in queue) queue.Enqueue(item * 10);
Console.WriteLine($"{queue.TryDequeue(out int head)} {head} {queue.TryPeek(out head)} {head} {queue.Count}");
Show(queue.ToArray());
var stack = new ConcurrentStack<int>();
stack.PushRange(new[] { 1, 2, 3 });
stack.Push(4);
var popped = new int[2];
Console.WriteLine($"{stack.TryPop(out int top)} {top} {stack.TryPopRange(popped)} {popped[1]} {stack.Count}");
var bag = new ConcurrentBag<int> { 1, 2, 3 };
var other = new Thread(() => { bag.TryTake(out int stolen); Console.WriteLine(stolen); bag.Add(8); bag.Add(9); });
other.Start();
other.Join();
Show(bag);
Console.WriteLine($"{bag.TryTake(out int own)} {own} {bag.TryPeek(out own)} {own} {bag.Count}");

using var jobs = new BlockingCollection<int>(2);
Console.WriteLine($"{jobs.TryAdd(1)} {jobs.TryAdd(2)} {jobs.TryAdd(3, 10)} {jobs.BoundedCapacity} {jobs.Count}");
var producer = Task.Run(() => { jobs.Add(3); jobs.Add(4); jobs.CompleteAdding(); });
Show(jobs.GetConsumingEnumerable());
producer.Wait();
Console.WriteLine($"{jobs.IsCompleted} {jobs.IsAddingCompleted} {jobs.TryTake(out _, -1)}");
Try(() => jobs.Take());
Try(() => jobs.Add(1));
Try(() => jobs.TryAdd(1));
var full = new BlockingCollection<int>(new ConcurrentStack<int>(), 2) { 1, 2 };
_ = Task.Delay(50).ContinueWith(_ => full.CompleteAdding());
Try(() => full.Add(3));
Console.WriteLine(full.Take());
Try(() => new BlockingCollection<int>().Take(new CancellationTokenSource(10).Token));
Try(() => new BlockingCollection<int>(0));
full.Dispose();
Try(() => full.Take());

var words = new ConcurrentDictionary<string, int>();
foreach (string word in "a an the quick brown foxes jumped ordinary  twelve-letter the a".Split(' ')) words.AddOrUpdate(word, 1, (_, count) => count + 1);
Show(words);
