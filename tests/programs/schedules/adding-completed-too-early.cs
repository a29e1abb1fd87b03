// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["1"],"race":false}
using System.Collections.Concurrent;

var jobs = new BlockingCollection<int>();
Task producer = Task.Run(() => jobs.Add(7));
jobs.CompleteAdding();
producer.Wait();
Console.WriteLine(jobs.Count);
