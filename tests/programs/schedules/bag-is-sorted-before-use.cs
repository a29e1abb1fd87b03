// expect: {"host":"console","outcomes":["completed"],"prints":["1,2"],"race":false,"findings":[]}
using System.Collections.Concurrent;

var found = new ConcurrentBag<int>();
Task.WaitAll(Task.Run(() => found.Add(1)), Task.Run(() => found.Add(2)));
Console.WriteLine(string.Join(",", found.OrderBy(number => number)));
