var stats = new Stats();
Interlocked.Increment(ref stats.Count);
class Stats { public int Count { get; set; } }
