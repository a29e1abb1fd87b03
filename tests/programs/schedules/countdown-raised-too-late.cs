// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["done"],"race":false}
// If the first job has signalled, the count is zero and cannot go up again.
var jobs = new CountdownEvent(1);
ThreadPool.QueueUserWorkItem(_ => jobs.Signal());
jobs.AddCount();
ThreadPool.QueueUserWorkItem(_ => jobs.Signal());
jobs.Wait();
Console.WriteLine("done");
