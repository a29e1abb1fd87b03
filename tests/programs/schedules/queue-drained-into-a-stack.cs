// expect: {"host":"console","outcomes":["completed"],"prints":["6"],"race":false,"findings":[]}
using System.Collections.Concurrent;

var jobs = new ConcurrentQueue<int>(new[] { 1, 2, 3 });
var results = new ConcurrentStack<int>();
void Work() { while (jobs.TryDequeue(out int job)) results.Push(job); }

Task.WaitAll(Task.Run(Work), Task.Run(Work));
Console.WriteLine(results.Sum());
