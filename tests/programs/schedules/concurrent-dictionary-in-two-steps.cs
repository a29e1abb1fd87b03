// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":false}
using System.Collections.Concurrent;

var hits = new ConcurrentDictionary<string, int> { ["home"] = 0 };
Task.WaitAll(Task.Run(() => hits["home"]++), Task.Run(() => hits["home"]++));
Console.WriteLine(hits["home"]);
