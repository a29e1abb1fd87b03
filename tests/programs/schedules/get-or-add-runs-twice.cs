// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":false}
using System.Collections.Concurrent;

var cache = new ConcurrentDictionary<string, int>();
int loads = 0;
int Get() => cache.GetOrAdd("price", _ => Interlocked.Increment(ref loads));

Task.WaitAll(Task.Run(Get), Task.Run(Get));
Console.WriteLine(loads);
