// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["0"],"race":false}
using System.Collections.Concurrent;

var jobs = new BlockingCollection<int> { 7 };
void Work() { if (jobs.Count > 0) jobs.Take(); }

Task.WaitAll(Task.Run(Work), Task.Run(Work));
Console.WriteLine(jobs.Count);
