// expect: {"host":"console","outcomes":["completed"],"prints":["1"],"race":false,"findings":[]}
using System.Collections.Concurrent;

// Two Lazy objects may be made, but only the one that was stored is asked for its value.
var cache = new ConcurrentDictionary<string, Lazy<int>>();
int loads = 0;
int Get() => cache.GetOrAdd("price", _ => new Lazy<int>(() => ++loads)).Value;

Task.WaitAll(Task.Run(Get), Task.Run(Get));
Console.WriteLine(loads);
