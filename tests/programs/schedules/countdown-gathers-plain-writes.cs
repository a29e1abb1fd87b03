// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
var jobs = new CountdownEvent(2);
int left = 0, right = 0;
ThreadPool.QueueUserWorkItem(_ => { left = 1; jobs.Signal(); });
ThreadPool.QueueUserWorkItem(_ => { right = 2; jobs.Signal(); });
jobs.Wait();
Console.WriteLine(left + right);
