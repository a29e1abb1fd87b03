using System.Collections.Concurrent;
var cache = new ConcurrentDictionary<string, int>();
int calls = 0;
void Get() => cache.GetOrAdd("k", key => Interlocked.Increment(ref calls));
await Task.WhenAll(Task.Run(Get), Task.Run(Get));
Console.WriteLine(calls);
