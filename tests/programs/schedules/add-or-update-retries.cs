// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
using System.Collections.Concurrent;

var hits = new ConcurrentDictionary<string, int>();
int Hit() => hits.AddOrUpdate("home", 1, (_, count) => count + 1);

Task.WaitAll(Task.Run(Hit), Task.Run(Hit), Task.Run(Hit));
Console.WriteLine(hits["home"]);
