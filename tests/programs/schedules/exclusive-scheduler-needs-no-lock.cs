// expect: {"host":"console","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
var factory = new TaskFactory(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);
int count = 0;
Task.WaitAll(factory.StartNew(() => count++), factory.StartNew(() => count++));
Console.WriteLine(count);
