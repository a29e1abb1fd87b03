using System.Collections.Concurrent;
var cache = new ConcurrentDictionary<int, object>();
using var bothInside = new Barrier(2);
int calls = 0;
object Get() => cache.GetOrAdd(1, _ => { Interlocked.Increment(ref calls); bothInside.SignalAndWait(); return new object(); });
object[] got = await Task.WhenAll(Task.Run(Get), Task.Run(Get));
Console.WriteLine($"{calls} {got[0] == got[1]}");
